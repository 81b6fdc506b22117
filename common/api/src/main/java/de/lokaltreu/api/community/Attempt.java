package de.lokaltreu.api.community;

import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** {@code code} is absent for a link that leads to none. */
public record Attempt(
        UUID id,
        Instant at,
        @Nullable String code,
        boolean byLink,
        String address,
        @Nullable String email,
        @Nullable String browser,
        AttemptOutcome outcome) {}
