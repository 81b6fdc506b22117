package de.lokaltreu.bench.measure;

import de.lokaltreu.bench.environment.BenchEnvironment;
import de.lokaltreu.bench.environment.ResidentMemory;
import de.lokaltreu.bench.environment.ServerProcess;
import de.lokaltreu.bench.load.Latencies;
import de.lokaltreu.bench.results.BenchmarkMetric;
import de.lokaltreu.bench.results.BenchmarkResults;
import de.lokaltreu.bench.shops.ClaimReconciliation;
import de.lokaltreu.bench.shops.SeededServer;
import de.lokaltreu.bench.shops.SeededShops;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The course of a whole measurement. */
public final class Benchmark {
    private static final int REPORTS = 100;
    private static final int PROFILED_RUNS = 4;
    private static final double COUNTER_PER_SECOND = 200;

    private final BenchmarkPlan plan;
    private final BenchEnvironment environment;
    private final List<String> serverProgram;
    private final Progress progress;
    private final BenchmarkResults figures = new BenchmarkResults();
    private final List<SeededServer> services = new ArrayList<>();
    private final CpuMeter meter;

    /** Hears of each step by its message key. */
    public interface Progress {
        void tell(String step, Object... values);
    }

    public Benchmark(BenchmarkPlan plan, BenchEnvironment environment, List<String> serverProgram, Progress progress) {
        this.plan = plan;
        this.environment = environment;
        this.serverProgram = serverProgram;
        this.progress = progress;
        this.meter = new CpuMeter(environment, services);
    }

    /** {@code pgbench} is null where the floor is not wanted. */
    public BenchmarkResults run(@Nullable Path pgbench) throws Exception {
        // First, since memory that it shared with other servers would count only in part.
        if (plan.keys().stream().anyMatch(BenchmarkMetric::isOfOneShop)) {
            new ShopPcBenchmark(plan, environment, serverProgram, progress, figures).run();
        }
        if (plan.profile() != null || plan.keys().stream().anyMatch(BenchmarkMetric::isOfManyShops)) {
            stamps(pgbench);
        }
        if (plan.keys().stream().anyMatch(BenchmarkMetric::isOfClub)) {
            new ClubBenchmark(plan, environment, serverProgram, progress, figures).run();
        }
        return figures;
    }

    private void stamps(@Nullable Path pgbench) throws Exception {
        SeededServer small = open("small", plan.small());
        SeededServer large = plan.wants(BenchmarkMetric.TENFOLD_CLAIM, BenchmarkMetric.TENFOLD_REPORT)
                ? open("large", plan.large())
                : null;
        FloorBenchmark floor = pgbench == null ? null : new FloorBenchmark(environment, pgbench, small.shops(), meter);
        small.database().execute("CHECKPOINT");

        // First, because claims would add more to a small database's shops than to a large one's.
        if (large != null && plan.wants(BenchmarkMetric.TENFOLD_REPORT)) {
            reports(small, large);
        }
        var claims = new ClaimBenchmark(small, meter, figures);
        ClaimBenchmark tenfold = large != null && plan.wants(BenchmarkMetric.TENFOLD_CLAIM)
                ? new ClaimBenchmark(large, meter, figures)
                : null;
        if (plan.keys().stream().anyMatch(BenchmarkMetric::needsClaimRate) || plan.profile() != null) {
            warmUp(floor, claims, tenfold);
            rates(floor, claims, tenfold);
        }
        if (plan.wants(BenchmarkMetric.P99_TO_P50, BenchmarkMetric.SERVER_RSS_MB, BenchmarkMetric.LATENCY_MS)) {
            halfRate(small, claims);
        }
        if (plan.wants(BenchmarkMetric.LATENCY_MS)) {
            counter(small);
        }
        if (plan.profile() != null) {
            progress.tell("profile", plan.profile());
            double seconds = PROFILED_RUNS * plan.seconds();
            new Profiler(environment, small, plan.profile()).record("claims", () -> claims.overAllShops(seconds));
            if (large != null && tenfold != null) {
                new Profiler(environment, large, plan.profile()).record("tenfold", () -> tenfold.overAllShops(seconds));
            }
        }
        balance(claims);
        for (SeededServer service : services) {
            service.server().stop();
        }
        if (plan.wants(BenchmarkMetric.START_TO_READY_MS)) {
            starts(small);
        }
    }

    private SeededServer open(String name, SeededShops shops) throws Exception {
        progress.tell("seed", shops.count(), shops.cards(), shops.stamps());
        SeededServer service = SeededServer.open(environment, serverProgram, name, shops);
        services.add(service);
        return service;
    }

    private void reports(SeededServer small, SeededServer large) throws Exception {
        progress.tell("reports");
        var onSmall = new YearlyReportBenchmark(small, meter);
        var onLarge = new YearlyReportBenchmark(large, meter);
        int warmUps = Math.min(3, plan.warmUps());
        for (int run = -warmUps; run < plan.runs(); run++) {
            double smallMillis = onSmall.millisFor(REPORTS);
            double largeMillis = onLarge.millisFor(REPORTS);
            if (run >= 0) {
                figures.add("reportsMs.small", smallMillis);
                figures.add("reportsMs.large", largeMillis);
                figures.add(BenchmarkMetric.TENFOLD_REPORT, largeMillis / smallMillis);
            }
        }
    }

    private void warmUp(@Nullable FloorBenchmark floor, ClaimBenchmark claims, @Nullable ClaimBenchmark tenfold)
            throws Exception {
        // The JIT compiler gets most of its time between the runs.
        double seconds = plan.seconds() / 2;
        for (int run = 1; run <= plan.warmUps(); run++) {
            progress.tell(
                    "warmUp", run, plan.warmUps(), claims.overAllShops(seconds).perSecond());
            if (tenfold != null) {
                tenfold.overAllShops(seconds);
            }
            if (run == (plan.warmUps() + 1) / 2) {
                // The tables that were empty after seeding are no longer.
                for (SeededServer service : services) {
                    service.database().execute("ANALYZE stamp_codes, idempotency_records, audit_entries");
                }
            }
        }
        if (floor != null) {
            floor.run(plan.seconds());
        }
    }

    /** Each ratio compares neighbours in time, so that a machine whose speed drifts changes both sides alike. */
    private void rates(@Nullable FloorBenchmark floor, ClaimBenchmark claims, @Nullable ClaimBenchmark tenfold)
            throws Exception {
        double seconds = plan.seconds();
        for (int run = 1; run <= plan.runs(); run++) {
            double least = floor == null ? 0 : floor.run(seconds).noteAs("floor", figures);
            double many = claims.overAllShops(seconds).noteAs("claims", figures);
            if (floor != null) {
                figures.add(BenchmarkMetric.CLAIM_TO_FLOOR, many / least);
            }
            if (tenfold != null) {
                figures.add(
                        BenchmarkMetric.TENFOLD_CLAIM,
                        tenfold.overAllShops(seconds).noteAs("tenfold", figures) / many);
            }
            if (plan.wants(BenchmarkMetric.ONE_SHOP_TO_MANY)) {
                figures.add(
                        BenchmarkMetric.ONE_SHOP_TO_MANY,
                        claims.atOneShop(seconds).noteAs("oneShop", figures) / many);
            }
            progress.tell("rates", run, plan.runs(), many);
        }
    }

    private void halfRate(SeededServer service, ClaimBenchmark claims) throws Exception {
        double perSecond = figures.median("perSecond.claims") / 2;
        progress.tell("schedule", perSecond);
        // A PostgreSQL in service reuses its log files. A new one stalls to make each, until a checkpoint frees some.
        service.database().execute("CHECKPOINT");
        claims.onSchedule(perSecond, plan.seconds());
        for (int run = 0; run < plan.runs(); run++) {
            Latencies latencies = claims.onSchedule(perSecond, plan.seconds());
            figures.addLatencies("claim", latencies);
            figures.add(BenchmarkMetric.P99_TO_P50, latencies.millisAt(99) / latencies.millisAt(50));
            figures.add(
                    BenchmarkMetric.SERVER_RSS_MB,
                    ResidentMemory.megabytesOf(environment, service.server().process()));
        }
    }

    private void counter(SeededServer service) throws Exception {
        progress.tell("counter");
        var counter = new CounterBenchmark(service, meter, figures);
        counter.issue(3 * COUNTER_PER_SECOND, plan.seconds());
        counter.give(3 * COUNTER_PER_SECOND, plan.seconds());
        counter.redeem(3 * COUNTER_PER_SECOND, plan.seconds(), plan.runs() + 1);
        for (int left = plan.runs(); left > 0; left--) {
            figures.addLatencies("issue", counter.issue(COUNTER_PER_SECOND, plan.seconds()));
            figures.addLatencies("give", counter.give(COUNTER_PER_SECOND, plan.seconds()));
            figures.addLatencies("redeem", counter.redeem(COUNTER_PER_SECOND, plan.seconds(), left));
        }
    }

    private void balance(ClaimBenchmark claims) throws Exception {
        progress.tell("balance");
        claims.contest();
        List<ClaimReconciliation.Balance> balances = new ArrayList<>();
        for (SeededServer service : services) {
            balances.add(service.reconciliation().against(service.database(), service.shops()));
        }
        figures.add(BenchmarkMetric.LOST, (double)
                balances.stream().mapToLong(ClaimReconciliation.Balance::lost).sum());
        figures.add(BenchmarkMetric.DOUBLED, (double) balances.stream()
                .mapToLong(ClaimReconciliation.Balance::doubled)
                .sum());
    }

    private void starts(SeededServer small) throws Exception {
        progress.tell("starts");
        for (int run = 0; run < plan.runs(); run++) {
            ServerProcess server = ServerProcess.start(environment, serverProgram, small.database(), "off");
            figures.add(BenchmarkMetric.START_TO_READY_MS, (double)
                    server.startToReady().toMillis());
            server.stop();
        }
    }
}
