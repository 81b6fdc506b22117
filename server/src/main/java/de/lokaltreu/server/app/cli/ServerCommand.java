package de.lokaltreu.server.app.cli;

import de.lokaltreu.api.local.Windows;
import de.lokaltreu.api.status.RegistrationMode;
import de.lokaltreu.server.app.Hosting;
import de.lokaltreu.server.app.ServerSettings;
import de.lokaltreu.server.kernel.db.DatabaseAddress;
import de.lokaltreu.server.kernel.files.FileStore;
import de.lokaltreu.server.operations.connectivity.StandbyBlocker;
import de.lokaltreu.server.operations.monitoring.JsonLogging;
import de.lokaltreu.server.operations.process.ClassDataArchive;
import de.lokaltreu.server.operations.process.HeapShrinker;
import de.lokaltreu.server.platform.audit.SealFolder;
import java.io.IOException;
import java.time.Instant;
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
    private final CliTexts texts;

    ServerCommand(Terminal terminal, CliTexts texts) {
        this.terminal = terminal;
        this.texts = texts;
    }

    @Override
    public Integer call() throws IOException {
        Optional<DatabaseAddress> external = storage.external();
        Optional<FileStore> bucket = backups.storage();
        Hosting hosting = hosted.hosting(terminal, external.isPresent(), bucket);
        ServerSettings settings = network.settings(
                terminal.environment(),
                USUAL_PORT,
                registration,
                shops,
                backups.target(bucket, new PassphraseSource(terminal, texts)),
                hosting);
        requireSameSealKey(hosting);
        shops.wallet.expiryWarning(texts, Instant.now()).ifPresent(terminal.err()::println);
        if (hosted.logFormat == HostingFlags.LogFormat.JSON) {
            JsonLogging.switchOn();
        }
        try (var resources = new OpenResources()) {
            if (Windows.isThisSystem()) {
                WindowsSession.atItsEnd(resources::close, texts.get("stop.waiting"));
            }
            // Opened first, so that the last backup never waits for it.
            ClassDataArchive classes = resources.open(ClassDataArchive::new);
            ListeningServer serving = ListeningServer.start(settings, storage.folder(), external, resources);
            serving.announce(resources);
            if (!quiet) {
                new StartupBanner(terminal, texts, serving.server()).ofServer(serving.folder(), serving.setupToken());
            }
            if (keepAwake) {
                resources.open(() -> StandbyBlocker.start(serving.folder()));
            }
            serving.startJobs(resources);
            resources.open(HeapShrinker::start);
            classes.createLater();
            resources.awaitStop(serving.folder());
        }
        return CommandLine.ExitCode.OK;
    }

    private void requireSameSealKey(Hosting hosting) {
        if (hosting.sealKey()
                .flatMap(given -> new SealFolder(storage.folder()).seed().filter(stored -> !stored.equals(given)))
                .isPresent()) {
            throw CommandException.of("otherSealKey", storage.folder().path());
        }
    }
}
