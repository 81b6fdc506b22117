package de.lokaltreu.server.platform.limits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import de.lokaltreu.api.wire.ErrorCode;
import de.lokaltreu.server.platform.work.Refusal;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LaneTest {
    @Test
    void oneRunsOneWaitsAndAThirdIsRefusedUntilTheyAreDone() {
        var lane = new Lane(1, 1, ErrorCode.RATE_LIMITED);
        var release = new CompletableFuture<String>();
        var started = new AtomicInteger();
        List<Thread> callers = Stream.generate(() -> new Thread(() -> lane.inTurn(() -> {
                    started.incrementAndGet();
                    return release.join();
                })))
                .limit(2)
                .toList();
        callers.forEach(Thread::start);
        await().until(() ->
                started.get() > 0 && callers.stream().allMatch(caller -> caller.getState() == Thread.State.WAITING));

        assertThat(started).hasValue(1);
        assertThatThrownBy(() -> lane.inTurn(() -> "third")).isInstanceOfSatisfying(Refusal.class, refusal -> {
            assertThat(refusal.code()).isEqualTo(ErrorCode.RATE_LIMITED);
            assertThat(refusal.retryAfter()).isPositive();
        });

        release.complete("done");
        await().until(() -> callers.stream().noneMatch(Thread::isAlive));
        assertThat(started).hasValue(2);
        assertThat(lane.inTurn(() -> "third")).isEqualTo("third");
    }
}
