package de.lokaltreu.server.platform.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import de.lokaltreu.api.wire.ErrorCode;
import de.lokaltreu.server.platform.work.Refusal;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class AdmissionTest {
    @Test
    void oneRequestTooManyIsRefusedWithoutWaitingAndItsPlaceComesBack() {
        var admission = new Admission(2);
        var release = new CompletableFuture<String>();
        var inside = new CountDownLatch(2);
        ExecutorService threads = Executors.newCachedThreadPool();
        List<CompletableFuture<String>> admitted = Stream.generate(() -> CompletableFuture.supplyAsync(
                        () -> admission.run(() -> {
                            inside.countDown();
                            return release.join();
                        }),
                        threads))
                .limit(2)
                .toList();
        await().until(() -> inside.getCount() == 0);

        assertThatThrownBy(() -> admission.run(() -> "third")).isInstanceOfSatisfying(Refusal.class, refusal -> {
            assertThat(refusal.code()).isEqualTo(ErrorCode.SERVICE_UNAVAILABLE);
            assertThat(refusal.retryAfter()).isPositive();
        });

        release.complete("done");
        assertThat(admitted).extracting(CompletableFuture::join).containsExactly("done", "done");
        assertThat(admission.run(() -> "third")).isEqualTo("third");
        threads.shutdown();
    }
}
