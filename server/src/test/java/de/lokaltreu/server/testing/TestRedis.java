package de.lokaltreu.server.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Map;

/** The system's Redis on a loopback port, which keeps nothing, so that killing it loses all. */
public final class TestRedis implements AutoCloseable {
    private final int port = Program.freePort();
    private final Path folder = TestPostgres.newFolder();
    private Program running;

    public TestRedis() {
        start();
    }

    public void start() {
        try {
            running = new Program(
                    folder,
                    Map.of(),
                    "redis-server",
                    "--bind",
                    "127.0.0.1",
                    "--port",
                    port,
                    "--save",
                    "",
                    "--requirepass",
                    "p@ss");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        running.awaitPort(port);
    }

    public String url() {
        return "redis://:p%40ss@127.0.0.1:" + port;
    }

    public void freeze() throws IOException {
        running.signal("STOP");
    }

    public void thaw() throws IOException {
        running.signal("CONT");
    }

    public void kill() {
        running.close();
    }

    @Override
    public void close() {
        kill();
    }
}
