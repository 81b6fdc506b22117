package de.lokaltreu.api.live;

import de.lokaltreu.api.devices.DeviceProof;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A client's first message on the WebSocket, naming exactly one of three credentials.
 *
 * @param accessToken an owner's or member's, with {@code tenantId} where the account has several tenants
 * @param device a proof over {@code GET} and {@link #PATH}
 * @param shop the shop whose card cookie came with the handshake
 */
public record LiveHello(
        @Nullable String accessToken,
        @Nullable UUID tenantId,
        @Nullable DeviceProof device,
        @Nullable UUID shop) {

    public static final String PATH = "/v1/live";

    /** The close code for a refused or withdrawn credential. The reason is an error code. */
    public static final int REFUSED = 4403;
}
