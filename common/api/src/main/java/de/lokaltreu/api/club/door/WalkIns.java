package de.lokaltreu.api.club.door;

import de.lokaltreu.api.wire.Between;

/** People without an account: above 0 for those who come, below for those who go. */
public record WalkIns(@Between(min = -50, max = 50) int change) {}
