package de.lokaltreu.api.members;

import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A new member, signed in.
 *
 * @param refreshToken absent where it was asked for as a cookie
 */
public record Joined(
        UUID accountId,
        UUID tenantId,
        String accessToken,
        @Nullable String refreshToken,
        int expiresIn) {}
