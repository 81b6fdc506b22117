package de.lokaltreu.api.club.door;

import java.time.Instant;

/** What the entrance shows until {@code changesAt}. A code counts for a minute after that. */
public record EntranceCode(String url, Instant changesAt) {}
