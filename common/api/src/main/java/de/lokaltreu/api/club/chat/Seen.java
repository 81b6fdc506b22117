package de.lokaltreu.api.club.chat;

import de.lokaltreu.api.wire.Between;

/** The number of a message. */
public record Seen(@Between(min = 0, max = 1_000_000_000) int upTo) {}
