package de.lokaltreu.server.operations.process;

import com.sun.management.HotSpotDiagnosticMXBean;
import de.lokaltreu.server.kernel.threads.PeriodicTask;
import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.time.Duration;

/**
 * Gives back the memory that a password, a picture or a backup has needed. The serial collector shrinks the heap only in
 * a full collection, and a server may have none for days.
 */
public final class HeapShrinker implements AutoCloseable {
    private static final Duration LOOK_EVERY = Duration.ofSeconds(20);

    /** A busy server is left alone up to this size. */
    static final long WORKING_BYTES = 96L << 20;

    private static final long LONGEST_BACKOFF = Duration.ofMinutes(20).dividedBy(LOOK_EVERY);

    /** What the shrinker knows of the heap, and does to it. */
    interface Heap {
        long collections();

        long committedBytes();

        void shrink();
    }

    private final PeriodicTask timer = new PeriodicTask("heap");
    private final Heap heap;
    private long collectionsSeen = -1;
    private long shrunkBytes;
    private long looksToWait;
    private long backoff = 1;

    HeapShrinker(Heap heap) {
        this.heap = heap;
    }

    public static HeapShrinker start() {
        var shrinker = new HeapShrinker(new JvmHeap());
        shrinker.timer.start(LOOK_EVERY, shrinker::look);
        return shrinker;
    }

    /** Shrinking stops every request for a moment, so a busy server whose heap keeps growing back does it ever less often. */
    void look() {
        boolean idle = heap.collections() == collectionsSeen;
        boolean bloated = --looksToWait <= 0 && heap.committedBytes() > WORKING_BYTES;
        if ((idle || bloated) && heap.committedBytes() > shrunkBytes) {
            heap.shrink();
            shrunkBytes = heap.committedBytes();
            looksToWait = idle ? 0 : backoff;
            backoff = idle ? 1 : Math.min(2 * backoff, LONGEST_BACKOFF);
        }
        shrunkBytes = Math.min(shrunkBytes, heap.committedBytes());
        collectionsSeen = heap.collections();
    }

    @Override
    public void close() {
        timer.close();
    }

    private static final class JvmHeap implements Heap {
        @Override
        public long collections() {
            return ManagementFactory.getGarbageCollectorMXBeans().stream()
                    .mapToLong(GarbageCollectorMXBean::getCollectionCount)
                    .sum();
        }

        @Override
        public long committedBytes() {
            return Runtime.getRuntime().totalMemory();
        }

        /** Only for this one collection, since a heap that is always tight would need a full one for every password. */
        @Override
        public void shrink() {
            var jvm = ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
            String least = jvm.getVMOption("MinHeapFreeRatio").getValue();
            String most = jvm.getVMOption("MaxHeapFreeRatio").getValue();
            jvm.setVMOption("MinHeapFreeRatio", "15");
            jvm.setVMOption("MaxHeapFreeRatio", "15");
            System.gc();
            jvm.setVMOption("MaxHeapFreeRatio", most);
            jvm.setVMOption("MinHeapFreeRatio", least);
        }
    }
}
