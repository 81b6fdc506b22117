package de.lokaltreu.server.operations.process;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class HeapShrinkerTest {
    private static final long LIVE = 40L << 20;

    private final FakeHeap heap = new FakeHeap();
    private final HeapShrinker shrinker = new HeapShrinker(heap);

    private static final class FakeHeap implements HeapShrinker.Heap {
        long collections;
        long committed = HeapShrinker.WORKING_BYTES;
        int shrinks;

        @Override
        public long collections() {
            return collections;
        }

        @Override
        public long committedBytes() {
            return committed;
        }

        @Override
        public void shrink() {
            collections++;
            shrinks++;
            committed = LIVE;
        }
    }

    private void lookWhileBusy(long times, long committed) {
        for (int look = 0; look < times; look++) {
            heap.collections++;
            heap.committed = committed;
            shrinker.look();
        }
    }

    @Test
    void aHeapOfWorkingSizeShrinksOnceAndOnlyAtRest() {
        lookWhileBusy(100, HeapShrinker.WORKING_BYTES);
        assertThat(heap.shrinks).isZero();

        for (int quiet = 0; quiet < 3; quiet++) {
            shrinker.look();
        }
        assertThat(heap.shrinks).isOne();
    }

    @Test
    void aBusyHeapThatKeepsBloatingShrinksAtOnceAndThenEverLessOften() {
        lookWhileBusy(1, 2 * HeapShrinker.WORKING_BYTES);
        assertThat(heap.shrinks).isOne();

        lookWhileBusy(63, 2 * HeapShrinker.WORKING_BYTES);
        assertThat(heap.shrinks).as("at looks 1, 2, 4, … 64").isEqualTo(7);
    }
}
