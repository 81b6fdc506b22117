package de.lokaltreu.acceptance.owner;

import de.lokaltreu.acceptance.desktop.Fx;
import de.lokaltreu.admin.app.OwnerOptions;
import de.lokaltreu.admin.local.ServerLaunchCommand;
import de.lokaltreu.api.local.DataFolder;
import de.lokaltreu.api.local.RunningServer;
import de.lokaltreu.server.testing.Program;
import java.net.URI;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** A PC on which the owner's app starts the real server as a process. Closing it shuts that server down. */
public final class OwnerPc implements AutoCloseable {
    private final DataFolder data;
    private final int port = Program.freePort();

    public OwnerPc(Path data) {
        this.data = new DataFolder(data);
    }

    public OwnerDriver openApp() {
        // From the class path, as the server's jar does not exist before the build's package phase.
        List<String> program = List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                mark(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-cp",
                System.getProperty("java.class.path"),
                "de.lokaltreu.server.app.cli.Main");
        ServerLaunchCommand server =
                new ServerLaunchCommand(program, List.of("--host", "127.0.0.1", "--port", "" + port), null);
        return OwnerDriver.open(new OwnerOptions(data, server, false, null), Clock.systemUTC());
    }

    /** The same at each start. */
    public URI address() {
        return URI.create("http://127.0.0.1:" + port);
    }

    public Optional<ProcessHandle> serverProcess() {
        return ProcessHandle.current()
                .children()
                .filter(child -> child.info().commandLine().orElse("").contains(mark() + " "))
                .findAny();
    }

    /** With the app's own patience: a first start unpacks and creates a database, which a busy disk can drag out. */
    public void awaitServer() {
        Fx.await()
                .atMost(Duration.ofMinutes(3))
                .until(() -> data.runningServer()
                        .map(RunningServer::pid)
                        .filter(pid -> serverProcess().map(ProcessHandle::pid).equals(Optional.of(pid)))
                        .isPresent());
    }

    /** As a shutdown of the PC does. */
    public void stopServer() {
        serverProcess().ifPresent(server -> {
            server.destroy();
            Fx.await().until(() -> !server.isAlive());
        });
    }

    @Override
    public void close() {
        stopServer();
    }

    /** Finds the process even while it is starting, so that a failed test leaves none behind. */
    private String mark() {
        return "-Downer.pc=" + port;
    }
}
