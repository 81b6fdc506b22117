package de.lokaltreu.api.reach;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * How phones reach the server just now.
 *
 * @param settings without their secrets
 * @param setByOperator whether flags have fixed the way, or the server is a hosted one
 * @param publicUrl what QR codes start with. A domain takes over once it has its certificate
 * @param localUrl where a tunnel or proxy on this PC sends its requests
 * @param networkAddress the PC's address in the shop's network; absent while it has none, and on a hosted server
 * @param fingerprint of the server's own certificate
 * @param cardsExist whether this tenant has cards, which belong to the present address
 * @param seenFromNetwork whether any other machine has got through since the start, which rules out the PC's firewall
 * @param addressChange present from when the router has given the PC another address until the owner has seen that
 */
public record Reach(
        ReachSettings settings,
        boolean setByOperator,
        String publicUrl,
        @Nullable String localUrl,
        @Nullable String networkAddress,
        String fingerprint,
        boolean cardsExist,
        boolean seenFromNetwork,
        @Nullable Tunnel tunnel,
        @Nullable Certificate certificate,
        @Nullable AddressChange addressChange) {

    /** {@code lastOutput} is the last line of a program that has ended. */
    public record Tunnel(
            TunnelProgram program,
            TunnelState state,
            int restarts,
            @Nullable String lastOutput) {}

    public enum TunnelState {
        @JsonProperty("running")
        RUNNING,
        /** It has ended, and is started again shortly. */
        @JsonProperty("restarting")
        RESTARTING,
        /** It is not installed. The server keeps looking for it. */
        @JsonProperty("missing")
        MISSING
    }

    /** With neither an expiry nor a failure, the first one is being ordered. The failure is in the issuer's words. */
    public record Certificate(
            String domain,
            @Nullable Instant expiresAt,
            @Nullable String failure) {}

    public record AddressChange(String formerUrl, Instant at) {}
}
