package de.lokaltreu.api.community;

import de.lokaltreu.api.wire.Between;
import de.lokaltreu.api.wire.Text;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** It has either {@code validDays} or {@code validMonths}. Without a code it gets a random one. */
public record NewCampaignCode(
        @Between(min = 1, max = 1_000_000) int maxUses,
        @Between(min = 1, max = 3650) @Nullable Integer validDays,
        @Between(min = 1, max = 120) @Nullable Integer validMonths,
        @Text(max = 40) @Nullable String code,
        @Text(min = 0, max = 200) @Nullable String purpose,
        @Nullable UUID eventId) {}
