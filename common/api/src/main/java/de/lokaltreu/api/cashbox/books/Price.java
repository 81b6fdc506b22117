package de.lokaltreu.api.cashbox.books;

import java.util.UUID;

/** {@code timesBooked} by the caller for their own player in the last 90 days, so that their usual can come first. */
public record Price(UUID id, EntryKind kind, String name, int cents, int timesBooked) {}
