package de.lokaltreu.server.cli;

import de.lokaltreu.api.status.RegistrationMode;
import de.lokaltreu.server.Hosting;
import de.lokaltreu.server.ServerSettings;
import de.lokaltreu.server.platform.audit.SealFolder;
import de.lokaltreu.server.platform.backup.Shelf;
import de.lokaltreu.server.platform.db.DatabaseAddress;
import de.lokaltreu.server.platform.monitoring.JsonLog;
import de.lokaltreu.server.platform.reach.KeepAwake;
import java.io.IOException;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Runs the server until it is told to stop. */
@Command(name = "server", sortOptions = false)
final class ServerCommand implements Callable<Integer> {
    private static final int USUAL_PORT = 8417;

    @Mixin
    StorageFlags storage = new StorageFlags();

    @Mixin
    NetworkFlags network = new NetworkFlags();

    @Option(names = "--registration", paramLabel = "setup|open")
    RegistrationMode registration = RegistrationMode.SETUP;

    @Mixin
    ShopFlags shops = new ShopFlags();

    @Mixin
    BackupFlags backups = new BackupFlags();

    @Mixin
    HostingFlags hosted = new HostingFlags();

    // The property is set by an installed program's launcher.
    @Option(names = "--keep-awake", arity = "0..1", paramLabel = "true|false", fallbackValue = "true")
    boolean keepAwake = System.getProperty("jpackage.app-path") != null;

    @Option(names = "--quiet", fallbackValue = "true")
    boolean quiet;

    private final Terminal terminal;
    private final Texts texts;

    ServerCommand(Terminal terminal, Texts texts) {
        this.terminal = terminal;
        this.texts = texts;
    }

    @Override
    public Integer call() throws IOException {
        Optional<DatabaseAddress> external = storage.external();
        Optional<Shelf> bucket = backups.storage();
        Hosting hosting = hosted.hosting(terminal, external.isPresent(), bucket);
        ServerSettings settings = network.settings(
                terminal.environment(),
                USUAL_PORT,
                registration,
                shops,
                backups.target(bucket, new Passphrase(terminal, texts)),
                hosting);
        requireSameSealKey(hosting);
        if (hosted.logFormat == HostingFlags.LogFormat.JSON) {
            JsonLog.switchOn();
        }
        try (var resources = new Resources()) {
            Serving serving = Serving.start(settings, storage.folder(), external, resources);
            serving.announce(resources);
            if (!quiet) {
                new Greeting(terminal, texts, serving.server()).ofServer(serving.folder(), serving.setupToken());
            }
            if (keepAwake) {
                resources.open(() -> KeepAwake.start(serving.folder()));
            }
            serving.startJobs(resources);
            resources.awaitStop();
        }
        return CommandLine.ExitCode.OK;
    }

    private void requireSameSealKey(Hosting hosting) {
        if (hosting.sealKey()
                .flatMap(given -> new SealFolder(storage.folder()).seed().filter(stored -> !stored.equals(given)))
                .isPresent()) {
            throw Failure.of("otherSealKey", storage.folder().path());
        }
    }
}
