package de.lokaltreu.api.club.settings;

import de.lokaltreu.api.tenants.Look;

/**
 * A club as anyone sees it.
 *
 * @param needsInvite whether the community area is on, through which alone guests then join
 */
public record Venue(Look look, VenueDetails details, Features features, int minimumAge, boolean needsInvite) {}
