package de.lokaltreu.api.club.settings;

import de.lokaltreu.api.wire.Text;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The club's own description. Name, colour, logo and time zone are the tenant's. */
public record VenueDetails(
        @Text(min = 3, max = 30, pattern = SHORT_NAME) String shortName,
        @Text(min = 0, max = 200) @Nullable String address,
        @Text(min = 0, max = 300) @Nullable String openingHours,
        @Text(max = 2, pattern = "de|en") List<String> languages) {
    public static final String SHORT_NAME = "[a-z0-9]+(-[a-z0-9]+)*";
}
