package de.lokaltreu.server.platform.accounts;

import de.lokaltreu.api.wire.ErrorCode;
import de.lokaltreu.server.platform.work.Refusal;
import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;

/**
 * Keeps a flood of sign-ins from starving the counter: password checks get half the cores, and few may wait. Callers
 * queue before their first statement, so that waiting holds no database connection.
 */
final class PasswordQueue {
    private static final int WAITING = 32;

    private final Semaphore running;
    private final Semaphore admitted;

    PasswordQueue() {
        this(Math.max(1, Math.min(4, Runtime.getRuntime().availableProcessors() / 2)), WAITING);
    }

    PasswordQueue(int atOnce, int waiting) {
        running = new Semaphore(atOnce, true);
        admitted = new Semaphore(atOnce + waiting);
    }

    <T> T inTurn(Supplier<T> check) {
        if (!admitted.tryAcquire()) {
            throw Refusal.retryAfter(ErrorCode.RATE_LIMITED, Duration.ofSeconds(2));
        }
        running.acquireUninterruptibly();
        try {
            return check.get();
        } finally {
            running.release();
            admitted.release();
        }
    }
}
