package de.lokaltreu.bench.measure;

import de.lokaltreu.api.local.DataFolder;
import de.lokaltreu.bench.environment.BenchEnvironment;
import de.lokaltreu.bench.environment.ResidentMemory;
import de.lokaltreu.bench.environment.ServerProcess;
import de.lokaltreu.bench.results.BenchmarkMetric;
import de.lokaltreu.bench.results.BenchmarkResults;
import de.lokaltreu.bench.shops.ShopDay;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;

/** One shop's server with its bundled database and all its defaults: how fast it starts, and what it takes at rest. */
record ShopPcBenchmark(
        BenchmarkPlan plan,
        BenchEnvironment environment,
        List<String> serverProgram,
        Benchmark.Progress progress,
        BenchmarkResults figures) {
    private static final Duration REST = Duration.ofSeconds(90);

    void run() throws Exception {
        progress.tell("shop");
        var shop = new ShopDay();
        ServerProcess first = start();
        shop.setUp(first);
        first.stop();
        for (int run = 0; run < plan.runs() && plan.wants(BenchmarkMetric.SHOP_START_MS); run++) {
            ServerProcess server = start();
            figures.add(BenchmarkMetric.SHOP_START_MS, (double)
                    server.startToReady().toMillis());
            server.stop();
        }
        if (plan.wants(BenchmarkMetric.SHOP_AT_REST_MB) && ResidentMemory.knowsProportionalSize()) {
            ServerProcess server = start();
            shop.work(server);
            Thread.sleep(Math.round(REST.toMillis() * plan.seconds() / BenchmarkPlan.SECONDS));
            double java = ResidentMemory.proportionalMegabytesOf(
                    List.of(server.process().toHandle()));
            double postgres = ResidentMemory.proportionalMegabytesOf(postgresOf(server));
            figures.add(BenchmarkMetric.SHOP_AT_REST_MB, java + postgres);
            figures.add("atRestMb.server", java);
            figures.add("atRestMb.postgres", postgres);
            server.stop();
        }
    }

    /** Killing this server would leave its PostgreSQL running, so the teardown stops it in good order. */
    private ServerProcess start() throws Exception {
        var folder = new DataFolder(environment.folder().resolve("shop"));
        return environment
                .teardown()
                .open(() -> ServerProcess.start(environment, serverProgram, folder, List.of()), ServerProcess::stop);
    }

    private static List<ProcessHandle> postgresOf(ServerProcess server) throws IOException {
        String pid = Files.readAllLines(server.folder().databaseFolder().resolve("data/postmaster.pid"))
                .get(0);
        ProcessHandle postmaster = ProcessHandle.of(Long.parseLong(pid)).orElseThrow();
        return Stream.concat(Stream.of(postmaster), postmaster.descendants()).toList();
    }
}
