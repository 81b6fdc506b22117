package de.lokaltreu.server.cli;

import de.lokaltreu.api.status.RegistrationMode;
import de.lokaltreu.api.wire.Headers;
import de.lokaltreu.server.ServerSettings;
import de.lokaltreu.server.platform.address.PublicAddress;
import de.lokaltreu.server.platform.db.DatabaseAddress;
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
        ServerSettings settings = network.settings(USUAL_PORT, registration, shops);
        Optional<DatabaseAddress> external = storage.external();
        try (var resources = new Resources()) {
            Serving serving = Serving.start(settings, storage.folder(), external, resources);
            serving.announce(resources);
            if (!quiet) {
                greet(serving);
            }
            serving.startJobs(resources);
            resources.awaitStop();
        }
        return CommandLine.ExitCode.OK;
    }

    private void greet(Serving serving) {
        PublicAddress address = serving.server().address();
        terminal.out()
                .println(texts.get(
                        "server.ready",
                        address.localUrl(),
                        address.url(),
                        serving.folder().path()));
        serving.setupToken()
                .ifPresent(token -> terminal.out().println(texts.get("server.setup", Headers.SETUP_TOKEN, token)));
    }
}
