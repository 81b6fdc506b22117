package de.lokaltreu.api.accounts;

import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * The tokens of a signed-in account.
 *
 * @param adminId the account's id
 * @param tenantId the tenant that the account joined first
 * @param refreshToken absent where it was asked for as a cookie
 * @param expiresIn the seconds that the access token lasts
 */
public record Session(
        UUID adminId,
        @Nullable UUID tenantId,
        String accessToken,
        @Nullable String refreshToken,
        int expiresIn) {}
