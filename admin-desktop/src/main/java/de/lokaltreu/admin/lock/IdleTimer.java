package de.lokaltreu.admin.lock;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;

/** Knows whether nobody has touched the app for a quarter of an hour. */
public final class IdleTimer {

    public static final Duration LIMIT = Duration.ofMinutes(15);

    private final Clock clock;
    private Instant lastInput;

    IdleTimer(Clock clock) {
        this.clock = clock;
        lastInput = clock.instant();
    }

    void restart() {
        lastInput = clock.instant();
    }

    /** The wall clock counts standby too. Setting it back must not keep the app open. */
    boolean hasRunOut() {
        return Duration.between(lastInput, clock.instant()).abs().compareTo(LIMIT) >= 0;
    }
}
