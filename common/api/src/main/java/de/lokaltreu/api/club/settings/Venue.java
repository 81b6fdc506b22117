package de.lokaltreu.api.club.settings;

import de.lokaltreu.api.tenants.Look;
import org.jspecify.annotations.Nullable;

/**
 * A club as anyone sees it.
 *
 * @param curfewAt as {@code HH:mm}, where the club admits minors and has one
 * @param needsInvite whether the community area is on, through which alone guests then join
 */
public record Venue(
        Look look,
        VenueDetails details,
        Features features,
        int minimumAge,
        @Nullable String curfewAt,
        boolean needsInvite) {}
