package de.lokaltreu.api.accounts;

import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * The tokens of a signed-in account.
 *
 * @param adminId the account's id
 * @param tenantId the tenant that the account joined first
 * @param expiresIn the seconds that the access token lasts
 */
public record Session(UUID adminId, @Nullable UUID tenantId, String accessToken, String refreshToken, int expiresIn) {}
