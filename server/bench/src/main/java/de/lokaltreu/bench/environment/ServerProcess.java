package de.lokaltreu.bench.environment;

import de.lokaltreu.api.local.DataFolder;
import de.lokaltreu.api.status.StatusRoutes;
import de.lokaltreu.bench.load.KeepAliveConnection;
import de.lokaltreu.bench.load.RawRequest;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The server as a process of its own, ready for requests. */
public record ServerProcess(Process process, DataFolder folder, int port, Duration startToReady) {
    private static final Duration PATIENCE = Duration.ofMinutes(5);
    private static final Duration POLL = Duration.ofMillis(20);
    private static final Duration IDLE_LOOK = Duration.ofMillis(100);
    private static final int MOST_IDLE_LOOKS = 200;

    /** {@code program} is everything before the server's own arguments. */
    public static ServerProcess start(
            BenchEnvironment environment, List<String> program, BenchDatabase database, String rateLimits)
            throws Exception {
        URI address = database.address();
        var folder = new DataFolder(
                environment.folder().resolve("server-" + address.getPath().substring(1)));
        String url = "postgresql://%s:%s@%s%s"
                .formatted(
                        environment.postgres().user(),
                        environment.postgres().password(),
                        address.getAuthority(),
                        address.getPath());
        return start(environment, program, folder, List.of("--rate-limits", rateLimits, "--database-url", url));
    }

    /** Without a {@code --database-url} among the flags, it runs a PostgreSQL of its own. */
    public static ServerProcess start(
            BenchEnvironment environment, List<String> program, DataFolder folder, List<String> flags)
            throws Exception {
        Path log = Files.createTempFile(environment.folder(), "server", ".log");
        List<String> line = new ArrayList<>(program);
        line.addAll(List.of("server", "--quiet", "--data", folder.path().toString()));
        line.addAll(List.of("--host", "127.0.0.1", "--port", "0"));
        line.addAll(flags);
        var builder = new ProcessBuilder(line).redirectErrorStream(true).redirectOutput(log.toFile());
        // They could point this server at a real shop's mail server or backups.
        builder.environment().keySet().removeIf(name -> name.startsWith("LOKALTREU_"));
        Files.deleteIfExists(folder.runningServerFile());

        long begun = System.nanoTime();
        Process process = environment.teardown().start(builder);
        while (process.isAlive() && System.nanoTime() - begun < PATIENCE.toNanos()) {
            Optional<Integer> port =
                    folder.runningServer().map(running -> running.url().getPort());
            if (port.isPresent() && isReady(port.get())) {
                return new ServerProcess(process, folder, port.get(), Duration.ofNanos(System.nanoTime() - begun));
            }
            Thread.sleep(POLL.toMillis());
        }
        throw new IOException(
                "The server did not get ready: " + Files.readString(log).strip());
    }

    private static boolean isReady(int port) throws IOException {
        try (var line = new KeepAliveConnection(port)) {
            return line.exchange(RawRequest.to(StatusRoutes.READY).bytes()).status() == StatusRoutes.READY.status();
        }
    }

    /** Under full load the JIT compiler falls behind. Its backlog would keep the server slow, or slow another's run. */
    public void awaitIdle() throws InterruptedException {
        for (int look = 0; look < MOST_IDLE_LOOKS; look++) {
            Duration before = cpuTime();
            Thread.sleep(IDLE_LOOK.toMillis());
            if (cpuTime().minus(before).compareTo(IDLE_LOOK.dividedBy(10)) <= 0) {
                return;
            }
        }
    }

    private Duration cpuTime() {
        return process.info().totalCpuDuration().orElse(Duration.ZERO);
    }

    public void stop() throws InterruptedException {
        process.destroy();
        process.waitFor();
    }
}
