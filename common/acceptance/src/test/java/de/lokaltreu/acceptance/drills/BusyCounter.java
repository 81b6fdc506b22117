package de.lokaltreu.acceptance.drills;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import de.lokaltreu.api.stamps.CardReference;
import de.lokaltreu.api.stamps.Claim;
import de.lokaltreu.api.stamps.GivenStamps;
import de.lokaltreu.api.stamps.NewStampCode;
import de.lokaltreu.api.stamps.ShownCardRoutes;
import de.lokaltreu.api.stamps.StampCode;
import de.lokaltreu.api.stamps.StampRoutes;
import de.lokaltreu.api.wire.CoreError;
import de.lokaltreu.api.wire.Json;
import de.lokaltreu.api.wire.MovedTo;
import de.lokaltreu.api.wire.Problem;
import de.lokaltreu.desktop.client.ApiClient;
import de.lokaltreu.desktop.client.MovedTenant;
import de.lokaltreu.desktop.client.Refused;
import de.lokaltreu.desktop.client.Unreachable;
import de.lokaltreu.server.testing.Reply;
import de.lokaltreu.server.testing.Request;
import de.lokaltreu.server.testing.Site;
import de.lokaltreu.server.testing.TestShop;
import java.io.UncheckedIOException;
import java.net.URI;
import java.time.Clock;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;

/** A kiosk and a phone that stamp without pause, repeat whatever gets no answer, and follow the shop wherever it goes. */
final class BusyCounter implements AutoCloseable {

    private final ApiClient kiosk;
    private final CardReference paper;
    private final AtomicInteger acknowledged = new AtomicInteger();
    private final AtomicLong longestPauseNanos = new AtomicLong();
    private final CompletableFuture<Void> stamping;
    private Site phonesServer;
    private volatile boolean closing;

    BusyCounter(TestShop shop, Site site) {
        kiosk = ApiClient.forDevice(site.url(), shop.pairDevice("Kiosk").key(), Clock.systemUTC());
        paper = CardReference.byCode(shop.blank().cardCode());
        phonesServer = site;
        stamping = CompletableFuture.runAsync(this::stamp, task -> new Thread(task, "counter").start());
    }

    private void stamp() {
        long last = System.nanoTime();
        for (int turn = 0; !closing; turn++) {
            GivenStamps given = GivenStamps.to(paper, 1, null).onceMore();
            boolean counted =
                    turn % 2 == 0 ? untilAnswered(() -> kiosk.call(ShownCardRoutes.GIVE, given)) != null : claim();
            if (counted) {
                acknowledged.incrementAndGet();
                longestPauseNanos.accumulateAndGet(System.nanoTime() - last, Math::max);
                last = System.nanoTime();
            }
        }
    }

    /** False for a code that ran out while nobody answered. */
    private boolean claim() {
        StampCode code = untilAnswered(() -> kiosk.call(StampRoutes.ISSUE, new NewStampCode(1)));
        Request claim = Request.to(StampRoutes.CLAIM, new Claim(code.qrToken(), null));
        Reply answer = untilAnswered(() -> {
            Reply reply = phonesServer.sendUnchecked(claim);
            if (reply.error() == CoreError.TENANT_MOVED) {
                MovedTo destination =
                        Json.MAPPER.readValue(reply.bytes(), Problem.class).movedTo();
                MovedTenant.follow(destination);
                phonesServer = new Site(URI.create(destination.url()), phonesServer.clock());
            }
            return reply.status() >= 500 || reply.error() == CoreError.TENANT_MOVED ? null : reply;
        });
        assertThat(answer.error()).isIn(null, CoreError.TOKEN_EXPIRED);
        return answer.error() == null;
    }

    private static <T> T untilAnswered(Callable<T> request) {
        return await().pollInSameThread()
                .pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofMillis(50))
                .atMost(Duration.ofMinutes(10))
                .ignoreExceptionsMatching(failure -> failure instanceof UncheckedIOException
                        || failure instanceof Unreachable
                        || (failure instanceof Refused refusal
                                && (refusal.problem().status() >= 500 || refusal.is(CoreError.TENANT_MOVED))))
                .until(request, Objects::nonNull);
    }

    void awaitMoreStamps() {
        int goal = acknowledged.get() + 4;
        await().atMost(Duration.ofMinutes(2)).until(() -> acknowledged.get() >= goal || stamping.isDone());
        assertThat(stamping).isNotDone();
    }

    int acknowledged() {
        return acknowledged.get();
    }

    Duration longestPause() {
        return Duration.ofNanos(longestPauseNanos.get());
    }

    /** Returns once the stamp in hand is answered. */
    @Override
    public void close() {
        closing = true;
        stamping.join();
    }
}
