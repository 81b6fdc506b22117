package de.lokaltreu.api.club.settings;

import de.lokaltreu.api.wire.Between;
import de.lokaltreu.api.wire.Text;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * What a guest gets once a year.
 *
 * @param drinkId the free drink's product; absent for none
 * @param offer sent a week before to guests who agreed, who may then ask for a booking; absent for neither
 */
public record BirthdayRules(
        boolean needsVerifiedAge,
        @Nullable UUID drinkId,
        @Between(min = 1, max = 10) int drinks,
        boolean fastLane,
        boolean announcement,
        @Text(min = 0, max = 1000) @Nullable String offer) {}
