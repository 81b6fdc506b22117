package de.lokaltreu.api.club.show;

import de.lokaltreu.api.wire.Between;

public record Pick(@Between(min = 1, max = 99) int number) {}
