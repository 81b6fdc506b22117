package de.lokaltreu.server.cli;

import de.lokaltreu.api.local.DataFolder;
import de.lokaltreu.api.local.PrivateFiles;
import de.lokaltreu.api.local.RunningServer;
import de.lokaltreu.server.Server;
import de.lokaltreu.server.ServerSettings;
import de.lokaltreu.server.platform.db.Database;
import de.lokaltreu.server.platform.db.DatabaseAddress;
import de.lokaltreu.server.platform.http.Ports;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Clock;
import java.time.Instant;
import java.util.Optional;

/**
 * A server that listens, on an open data folder.
 *
 * @param setupToken present for as long as there is no tenant
 */
record Serving(Server server, DataFolder folder, Optional<String> setupToken) {
    static Serving start(
            ServerSettings settings, DataFolder folder, Optional<DatabaseAddress> external, Resources resources) {
        Database database = Storage.open(folder, external, resources);
        try {
            Server server = resources.open(() -> {
                var made = new Server(settings, folder, database, Clock.systemUTC());
                // Steps are undone in reverse, so this comes after the last request. An external database outlives its
                // servers.
                if (external.isEmpty()) {
                    resources.onClose(made.backup()::runBeforeStopping);
                }
                return made;
            });
            return new Serving(server, folder, server.start());
        } catch (Ports.Taken taken) {
            throw Failure.of("port", taken.address().getPort(), taken.address().getHostString());
        }
    }

    void startJobs(Resources resources) {
        resources.open(() -> {
            server.jobs().start();
            return server.jobs();
        });
    }

    /** Tells the apps on this machine that the server is ready, and where. */
    void announce(Resources resources) throws IOException {
        ProcessHandle process = ProcessHandle.current();
        resources.onClose(() -> Files.deleteIfExists(folder.runningServerFile()));
        PrivateFiles.writeJson(
                folder.runningServerFile(),
                new RunningServer(
                        server.address().localUrl(),
                        process.pid(),
                        process.info().startInstant().orElseGet(Instant::now)));
    }
}
