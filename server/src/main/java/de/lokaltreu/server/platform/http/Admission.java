package de.lokaltreu.server.platform.http;

import de.lokaltreu.api.wire.ErrorCode;
import de.lokaltreu.server.platform.work.Refusal;
import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;

/** Bounds the requests that are being worked on. One more is turned away at once, which costs next to nothing. */
public final class Admission {
    /** A burst of this many is worked off in well under a second. */
    public static final int USUAL = 256;

    private final Semaphore places;

    public Admission(int atOnce) {
        places = new Semaphore(atOnce);
    }

    <T> T run(Supplier<T> work) {
        if (!places.tryAcquire()) {
            throw Refusal.retryAfter(ErrorCode.SERVICE_UNAVAILABLE, Duration.ofSeconds(1));
        }
        try {
            return work.get();
        } finally {
            places.release();
        }
    }
}
