package de.lokaltreu.api.club.settings;

import de.lokaltreu.api.wire.Text;

public record VenueQuery(@Text(max = 30) String shortName) {}
