package de.lokaltreu.acceptance.drills;

import static org.assertj.core.api.Assertions.assertThat;

import de.lokaltreu.api.stamps.ReportRoutes;
import de.lokaltreu.server.testing.Knock;
import de.lokaltreu.server.testing.Race;
import de.lokaltreu.server.testing.ServerProcess;
import de.lokaltreu.server.testing.Site;
import de.lokaltreu.server.testing.TestServer;
import de.lokaltreu.server.testing.TestShop;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** With a request that is dear enough for one machine to offer ten times what it can serve. */
@Tag("slow")
class OverloadTest {
    private static final Duration GAUGING = Duration.ofSeconds(4);
    private static final Duration FLOOD = Duration.ofSeconds(20);

    /** The time counts from when the request was due. */
    private record Outcome(int status, boolean saysWhenToRetry, long millis) {}

    @Test
    void tenTimesTheLoadGetsRefusalsInTheShippedHeapAndTheServerRecovers(@TempDir Path folder) throws IOException {
        try (TestServer seeding = TestServer.startDurable()) {
            TestShop owner = seeding.shop();
            ReportMeasurementsTest.fillAYear(seeding, owner);
            seeding.pause();
            try (var server = ServerProcess.run(
                    ServerProcess.shippedHeap(),
                    "server",
                    "--port",
                    "0",
                    "--data",
                    seeding.folder().path().toString(),
                    "--database-url",
                    seeding.databaseUrl())) {
                Site site = server.awaitReady();
                TestShop shop = site.signIn(owner.email(), TestShop.PASSWORD);
                String path = ReportRoutes.STAMPS.path() + "?period=month&from="
                        + LocalDate.now(ZoneOffset.UTC).minusYears(1);
                String bearer = "Authorization: Bearer " + shop.session().accessToken();
                // A plain socket for each, which leaves more of the machine to the server.
                Supplier<Knock.Answer> report =
                        () -> Knock.at(site.url().getPort(), site.url().getAuthority())
                                .get(path, bearer);
                perSecond(report);
                double served = perSecond(report);

                List<Outcome> outcomes = flood(report, 10 * served);

                assertThat(outcomes).extracting(Outcome::status).containsOnly(200, 503);
                assertThat(outcomes)
                        .filteredOn(outcome -> outcome.status() == 503)
                        .allMatch(Outcome::saysWhenToRetry);
                assertThat(shop.customerWith(1).state().currentStamps()).isOne();
                assertThat(server.errors()).doesNotContain("OutOfMemory", " ERROR ");
                Measurements.keep(
                        "overload",
                        "serves %.0f/s, offered ten times that for %s%n200: %s%n503: %s%n%s%n"
                                .formatted(
                                        served,
                                        FLOOD,
                                        describe(outcomes, 200),
                                        describe(outcomes, 503),
                                        server.peakMemory()));
            }
        }
    }

    private static double perSecond(Supplier<Knock.Answer> request) {
        long end = System.nanoTime() + GAUGING.toNanos();
        List<Long> answered = Race.of(
                8,
                runner -> Stream.generate(request)
                        .takeWhile(answer -> answer.status() == 200 && System.nanoTime() - end < 0)
                        .count());
        return answered.stream().mapToLong(Long::longValue).sum() / (double) GAUGING.toSeconds();
    }

    private static List<Outcome> flood(Supplier<Knock.Answer> request, double perSecond) {
        ExecutorService callers = Executors.newCachedThreadPool();
        List<CompletableFuture<Outcome>> sent = new ArrayList<>();
        long begun = System.nanoTime();
        for (int number = 0; number < perSecond * FLOOD.toSeconds(); number++) {
            long due = begun + (long) (number * 1e9 / perSecond);
            LockSupport.parkNanos(due - System.nanoTime());
            sent.add(CompletableFuture.supplyAsync(
                    () -> {
                        Knock.Answer answer = request.get();
                        return new Outcome(
                                answer.status(),
                                answer.headers().containsKey("Retry-After"),
                                (System.nanoTime() - due) / 1_000_000);
                    },
                    callers));
        }
        callers.shutdown();
        return sent.stream().map(CompletableFuture::join).toList();
    }

    private static String describe(List<Outcome> outcomes, int status) {
        long[] millis = outcomes.stream()
                .filter(outcome -> outcome.status() == status)
                .mapToLong(Outcome::millis)
                .sorted()
                .toArray();
        return "%d answers, p50 %d ms, p95 %d ms, p99 %d ms"
                .formatted(
                        millis.length,
                        millis[millis.length / 2],
                        millis[millis.length * 95 / 100],
                        millis[millis.length * 99 / 100]);
    }
}
