package de.lokaltreu.api.club.settings;

import de.lokaltreu.api.wire.Between;

/** From what age a guest can be trusted, and how much the others may order in a night. */
public record TrustRules(
        @Between(min = 16, max = 99) int minimumAge,
        @Between(min = 0, max = 1_000_000) int limitCents) {}
