package de.lokaltreu.server.kernel.limits;

import static java.util.Objects.requireNonNull;

import de.lokaltreu.api.wire.CoreError;
import java.util.Map;

/** A server's lanes, sized to its cores and its heap. */
public final class Bulkheads implements AutoCloseable {

    private static final int CORES = Runtime.getRuntime().availableProcessors();
    private static final long HEAP_MEGABYTES = Runtime.getRuntime().maxMemory() / (1024 * 1024);

    /** Half the cores. Each hash also takes 19 MB. */
    public static final int HASHES_AT_ONCE = within(Math.min(4, CORES / 2), HEAP_MEGABYTES / 128);

    /** A whole venue may have scanned one poster. */
    private static final int CROWD = 400;

    private final Map<Workload, Bulkhead> bulkheads;

    public Bulkheads() {
        int reports = within(Math.min(8, CORES), HEAP_MEGABYTES / 60);
        bulkheads = Map.of(
                Workload.CODE_CHECK,
                new Bulkhead("code-checks", 2, CROWD, CoreError.RATE_LIMITED),
                // One more than hash, so that the next hash begins while a request is at the database.
                Workload.PASSWORD,
                new Bulkhead("passwords", HASHES_AT_ONCE + 1, CROWD, CoreError.RATE_LIMITED),
                Workload.REPORT,
                new Bulkhead("reports", reports, 8 + 4 * reports, CoreError.SERVICE_UNAVAILABLE),
                Workload.ARRIVAL,
                new Bulkhead("arrivals", 1, 4, CoreError.SERVICE_UNAVAILABLE),
                // The worst import takes half of the shipped heap.
                Workload.LARGE,
                new Bulkhead(
                        "large",
                        within(Math.min(4, CORES / 2), HEAP_MEGABYTES / 256),
                        100,
                        CoreError.SERVICE_UNAVAILABLE));
    }

    private static int within(int byCores, long byHeap) {
        return (int) Math.max(1, Math.min(byCores, byHeap));
    }

    public Bulkhead of(Workload workload) {
        return requireNonNull(bulkheads.get(workload));
    }

    @Override
    public void close() {
        bulkheads.values().forEach(Bulkhead::close);
    }
}
