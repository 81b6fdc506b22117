package de.lokaltreu.api.community;

import de.lokaltreu.api.wire.Between;
import java.time.Instant;

/** How often and until when a campaign code counts. Raising either opens again one that was used up or has expired. */
public record CampaignLimits(
        @Between(min = 1, max = 1_000_000) int maxUses, Instant expiresAt) {}
