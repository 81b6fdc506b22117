package de.lokaltreu.api.community;

import de.lokaltreu.api.wire.Between;

/** Counted from now. */
public record Validity(@Between(min = 1, max = 365) int validDays) {}
