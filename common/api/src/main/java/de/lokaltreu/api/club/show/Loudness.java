package de.lokaltreu.api.club.show;

import de.lokaltreu.api.wire.Between;

/** In per cent. */
public record Loudness(@Between(min = 0, max = 100) int level) {}
