package de.lokaltreu.api.stamps;

import java.time.Duration;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A one-time code for stamps.
 *
 * @param qrUrl expanded only: what the QR holds
 * @param count expanded only
 */
public record StampCode(
        String qrToken,
        UUID jti,
        Instant expiresAt,
        @Nullable String qrUrl,
        @Nullable Integer count) {

    public static final int MAX_COUNT = 50;

    /** How long a stamp or reward code is shown. Screens count this down, since their clock may be wrong. */
    public static final Duration LIFETIME = Duration.ofSeconds(60);
}
