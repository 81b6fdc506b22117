package de.lokaltreu.bench.measure;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.lokaltreu.api.stamps.GivenStamps;
import de.lokaltreu.api.stamps.Redemption;
import de.lokaltreu.api.stamps.ShownCardRoutes;
import de.lokaltreu.api.stamps.StampRoutes;
import de.lokaltreu.api.wire.Headers;
import de.lokaltreu.api.wire.Route;
import de.lokaltreu.bench.load.Latencies;
import de.lokaltreu.bench.load.LoadGenerator;
import de.lokaltreu.bench.load.LoadResult;
import de.lokaltreu.bench.load.RawRequest;
import de.lokaltreu.bench.load.RawResponse;
import de.lokaltreu.bench.load.RequestSchedule;
import de.lokaltreu.bench.results.BenchmarkResults;
import de.lokaltreu.bench.shops.SeededServer;
import de.lokaltreu.bench.shops.SeededShops;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.UUID;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The shops' devices issue stamp codes, stamp shown cards and redeem rewards, on a fixed schedule. */
record CounterBenchmark(SeededServer service, CpuMeter meter, BenchmarkResults figures) {

    Latencies issue(double perSecond, double seconds) throws Exception {
        meter.awaitQuiet();
        Instant now = Instant.now();
        List<byte[]> requests = IntStream.range(0, (int) Math.ceil(perSecond * seconds))
                .mapToObj(i -> signed(StampRoutes.ISSUE, i % service.shops().count(), now, i / perSecond)
                        .bytes())
                .toList();
        return send(StampRoutes.ISSUE, requests, perSecond).latencies();
    }

    /** Stamps cards by their code. Every answer goes into the reconciliation. */
    Latencies give(double perSecond, double seconds) throws Exception {
        meter.awaitQuiet();
        SeededShops shops = service.shops();
        RandomGenerator random = new SplittableRandom();
        List<Integer> cards = Stream.generate(() -> shops.anyCard(random))
                .limit((long) Math.ceil(perSecond * seconds))
                .toList();
        List<UUID> ids = cards.stream().map(card -> UUID.randomUUID()).toList();
        Instant now = Instant.now();
        List<byte[]> requests = IntStream.range(0, cards.size())
                .mapToObj(i -> signed(ShownCardRoutes.GIVE, shops.shopOf(cards.get(i)), now, i / perSecond)
                        .bytes(new GivenStamps(shops.codeOf(cards.get(i)), null, 1, true, null, ids.get(i), null)))
                .toList();
        LoadResult run = send(ShownCardRoutes.GIVE, requests, perSecond);
        for (int i = 0; i < run.answers().size(); i++) {
            // The server derives the entry's id from the shop's and the request's.
            UUID entry = UUID.nameUUIDFromBytes(
                    (SeededShops.tenantId(shops.shopOf(cards.get(i))) + " " + ids.get(i)).getBytes(UTF_8));
            service.reconciliation()
                    .note(entry, cards.get(i), ids.get(i), run.answers().get(i).status());
        }
        return run.latencies();
    }

    /** Uses at most one in {@code runsLeft} of the cards that have a reward. */
    Latencies redeem(double perSecond, double seconds, int runsLeft) throws Exception {
        List<Integer> holders = service.database()
                .rows(
                        "SELECT card_id FROM rewards WHERE redeemed_at IS NULL GROUP BY card_id ORDER BY random()",
                        row -> SeededShops.numberOf(row.getObject(1, UUID.class)));
        List<Integer> cards =
                holders.subList(0, (int) Math.ceil(Math.min(perSecond * seconds, (double) holders.size() / runsLeft)));
        meter.awaitQuiet();
        List<RawResponse> codes = showRewardCodes(cards);
        Instant now = Instant.now();
        List<byte[]> requests = new ArrayList<>();
        for (int i = 0; i < cards.size(); i++) {
            String token = codes.get(i).read(StampRoutes.ISSUE_REWARD_CODE).redeemToken();
            requests.add(signed(StampRoutes.REDEEM, service.shops().shopOf(cards.get(i)), now, i / perSecond)
                    .bytes(new Redemption(token)));
        }
        return send(StampRoutes.REDEEM, requests, perSecond).latencies();
    }

    private List<RawResponse> showRewardCodes(List<Integer> cards) throws Exception {
        List<byte[]> requests = cards.stream()
                .map(card -> RawRequest.to(StampRoutes.ISSUE_REWARD_CODE)
                        .header("Cookie", service.shops().cookieOf(card))
                        .header(Headers.IDEMPOTENCY_KEY, UUID.randomUUID())
                        .bytes())
                .toList();
        return LoadGenerator.send(service.port(), requests, RequestSchedule.ALL_AT_ONCE)
                .answers();
    }

    private RawRequest signed(Route<?, ?> route, int shop, Instant start, double secondsLater) {
        return RawRequest.to(route).signedBy(service.devices().get(shop), start.plusSeconds((long) secondsLater));
    }

    private LoadResult send(Route<?, ?> route, List<byte[]> requests, double perSecond) throws Exception {
        LoadResult run = LoadGenerator.send(service.port(), requests, RequestSchedule.perSecond(perSecond));
        figures.countAnswers(route, run, Set.of(route.status()));
        return run;
    }
}
