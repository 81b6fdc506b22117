package de.lokaltreu.server.platform.limits;

import de.lokaltreu.api.wire.ErrorCode;
import de.lokaltreu.server.platform.work.Refusal;
import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;

/**
 * Keeps a flood of dear requests from starving the counter: few run at once, few may wait, and one more is refused at
 * once. Callers queue before their first statement, so that waiting holds no database connection.
 */
public final class Lane {
    private static final int CORES = Runtime.getRuntime().availableProcessors();

    private final Semaphore running;
    private final Semaphore admitted;
    private final ErrorCode whenFull;

    Lane(int atOnce, int waiting, ErrorCode whenFull) {
        running = new Semaphore(atOnce, true);
        admitted = new Semaphore(atOnce + waiting);
        this.whenFull = whenFull;
    }

    /** Half the cores, and room for a crowd that has scanned one poster. */
    public static Lane forPasswords() {
        return new Lane(Math.max(1, Math.min(4, CORES / 2)), 50, ErrorCode.RATE_LIMITED);
    }

    public static Lane forReports() {
        int atOnce = Math.min(8, CORES);
        return new Lane(atOnce, 8 + 4 * atOnce, ErrorCode.SERVICE_UNAVAILABLE);
    }

    public <T> T inTurn(Supplier<T> work) {
        if (!admitted.tryAcquire()) {
            throw Refusal.retryAfter(whenFull, Duration.ofSeconds(2));
        }
        running.acquireUninterruptibly();
        try {
            return work.get();
        } finally {
            running.release();
            admitted.release();
        }
    }
}
