package de.lokaltreu.api.club.show;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * What a guest has won.
 *
 * @param code to be typed; its QR holds {@link PrizeCode#PREFIX} and the code
 * @param refusal the error code that the bar would get just now, such as for a missing ID check
 */
public record Prize(
        String name,
        String code,
        Instant wonAt,
        @Nullable Instant redeemedAt,
        @Nullable String refusal) {}
