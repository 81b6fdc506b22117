package de.lokaltreu.api.community;

import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A code for many.
 *
 * @param linkUrl present while it is open
 * @param verified how many of those who came by it are verified now
 */
public record CampaignCode(
        UUID id,
        String code,
        @Nullable String linkUrl,
        @Nullable String purpose,
        InviteState state,
        int uses,
        int maxUses,
        int verified,
        Instant createdAt,
        Instant expiresAt,
        @Nullable UUID eventId,
        @Nullable String eventTitle) {}
