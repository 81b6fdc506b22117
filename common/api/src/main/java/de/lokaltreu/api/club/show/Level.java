package de.lokaltreu.api.club.show;

import java.time.Instant;

/** The music's level in per cent, to be shown from a moment just ahead on the server's clock. */
public record Level(int level, Instant at) {}
