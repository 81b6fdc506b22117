package de.lokaltreu.acceptance.drills;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import de.lokaltreu.api.stamps.Claim;
import de.lokaltreu.api.stamps.StampCode;
import de.lokaltreu.api.stamps.StampRoutes;
import de.lokaltreu.server.testing.Reply;
import de.lokaltreu.server.testing.Request;
import de.lokaltreu.server.testing.TestCaller;
import de.lokaltreu.server.testing.TestCustomer;
import de.lokaltreu.server.testing.TestShop;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Customers who keep claiming, and who retry with the same key, as the page does, until the server answers. */
final class Queue {
    private static final int CUSTOMERS = 4;

    private final TestShop shop;
    private final List<TestCustomer> customers;
    private final List<AtomicInteger> acknowledged =
            Stream.generate(() -> new AtomicInteger(1)).limit(CUSTOMERS).toList();
    private final ExecutorService threads = Executors.newFixedThreadPool(CUSTOMERS);
    private final List<CompletableFuture<Void>> running;
    private volatile boolean open = true;

    Queue(TestShop shop) {
        this.shop = shop;
        customers = Stream.generate(() -> shop.customerWith(1)).limit(CUSTOMERS).toList();
        running = IntStream.range(0, CUSTOMERS)
                .mapToObj(customer -> CompletableFuture.runAsync(() -> keepClaiming(customer), threads))
                .toList();
    }

    private void keepClaiming(int customer) {
        while (open) {
            StampCode code = persist(shop, Request.to(StampRoutes.ISSUE)).answerOf(StampRoutes.ISSUE);
            persist(customers.get(customer), Request.to(StampRoutes.CLAIM, new Claim(code.qrToken(), null)))
                    .answerOf(StampRoutes.CLAIM);
            acknowledged.get(customer).incrementAndGet();
        }
    }

    private static Reply persist(TestCaller caller, Request request) {
        return await().atMost(Duration.ofSeconds(90))
                .pollInSameThread()
                .pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofMillis(200))
                .ignoreException(UncheckedIOException.class)
                .until(() -> caller.send(request), reply -> reply.status() != 503);
    }

    private int total() {
        return acknowledged.stream().mapToInt(AtomicInteger::get).sum();
    }

    void awaitMoreStamps() {
        int wanted = total() + 20;
        await().atMost(Duration.ofSeconds(90))
                .until(() -> total() >= wanted || running.stream().anyMatch(CompletableFuture::isDone));
    }

    /** Lets each customer finish, and compares what they were told with what is stored. */
    void closeAndCheckTheCards() {
        open = false;
        running.forEach(CompletableFuture::join);
        threads.shutdown();
        assertThat(customers.stream()
                        .map(TestCustomer::state)
                        .map(card -> card.currentStamps() + card.rewardsAvailable() * card.stampsRequired()))
                .containsExactlyElementsOf(
                        acknowledged.stream().map(AtomicInteger::get).toList());
    }
}
