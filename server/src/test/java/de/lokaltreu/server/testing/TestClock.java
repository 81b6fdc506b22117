package de.lokaltreu.server.testing;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;

/** A clock that tests move. It runs on from wherever it was put, unless it is frozen. */
public final class TestClock extends Clock {
    private volatile Clock source = Clock.systemUTC();
    private volatile boolean frozen;

    /** Time then passes only when the test says so. Real apps, which sign with their own clock, need it running. */
    public synchronized void freeze() {
        frozen = true;
        set(instant());
    }

    public synchronized void set(Instant moment) {
        source = frozen
                ? Clock.fixed(moment, ZoneOffset.UTC)
                : Clock.offset(Clock.systemUTC(), Duration.between(Instant.now(), moment));
    }

    public synchronized void advance(Duration step) {
        source = Clock.offset(source, step);
    }

    @Override
    public Instant instant() {
        return source.instant();
    }

    @Override
    public ZoneId getZone() {
        return ZoneOffset.UTC;
    }

    @Override
    public Clock withZone(ZoneId zone) {
        throw new UnsupportedOperationException("Zones belong to tenants");
    }
}
