package de.lokaltreu.api.moves;

import java.time.Duration;
import java.util.UUID;

/** A move that has begun. The tenant stands still for as long as its lease is renewed. */
public record Departure(UUID id) {

    /** So also the longest that a shop stays closed after the app has died. */
    public static final Duration LEASE = Duration.ofSeconds(40);

    /** For this long a server points to where a tenant has gone. It is the life of a card's cookie. */
    public static final Duration POINTER_KEPT = Duration.ofDays(400);
}
