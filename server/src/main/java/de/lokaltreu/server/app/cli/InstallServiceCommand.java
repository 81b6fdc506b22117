package de.lokaltreu.server.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import de.lokaltreu.api.local.DataFolder;
import de.lokaltreu.api.local.PrivateFiles;
import de.lokaltreu.api.status.RegistrationMode;
import de.lokaltreu.api.status.StatusRoutes;
import de.lokaltreu.api.wire.Links;
import de.lokaltreu.server.kernel.db.StoredEnums;
import de.lokaltreu.server.kernel.network.OutboundHttp;
import de.lokaltreu.server.operations.backup.BackupPlan;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Turns a rented Debian machine that has the .deb into a service. A second run keeps its data, passphrase and other settings. */
@Command(name = "install-service", sortOptions = false)
final class InstallServiceCommand implements Callable<Integer> {

    private static final String USER = "lokaltreu";
    private static final Path PROGRAM = Path.of("/opt/lokaltreu/bin/lokaltreu-server");
    private static final Path UNIT = Path.of("/etc/systemd/system/lokaltreu.service");
    private static final Path SETTINGS = Path.of("/etc/lokaltreu/env");
    private static final DataFolder DATA = new DataFolder(Path.of("/var/lib/lokaltreu"));
    private static final String PASSPHRASE = "LOKALTREU_BACKUP_PASSPHRASE";
    private static final String BACKUPS = "LOKALTREU_BACKUP_FOLDER";
    private static final Duration PATIENCE = Duration.ofMinutes(3);

    @Parameters(paramLabel = "DOMAIN")
    String domain = "";

    @Option(names = "--registration", paramLabel = "setup|open")
    @Nullable
    RegistrationMode registration;

    @Option(names = "--operator", paramLabel = "NAME_AND_ADDRESS")
    @Nullable
    String operator;

    private final Terminal terminal;
    private final CliTexts texts;

    InstallServiceCommand(Terminal terminal, CliTexts texts) {
        this.terminal = terminal;
        this.texts = texts;
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        URI url = ReachFlags.urlOfDomain(domain.replaceFirst("^https://", ""))
                .orElseThrow(() -> CommandException.wrongCall("value", "DOMAIN"));
        if (!Files.isExecutable(PROGRAM) || !Files.isDirectory(Path.of("/run/systemd/system"))) {
            throw CommandException.of("serviceNeedsDebian");
        }
        if (!Files.isWritable(UNIT.getParent())) {
            throw CommandException.of("serviceNeedsRoot");
        }
        if (start("id", USER).waitFor() != 0) {
            run(
                    "/usr/sbin/useradd",
                    "--system",
                    "--home-dir",
                    DATA.path().toString(),
                    "--shell",
                    "/usr/sbin/nologin",
                    USER);
        }
        EnvironmentFile settings = writeSettings(url);
        try (InputStream unit = requireNonNull(InstallServiceCommand.class.getResourceAsStream("installed.service"))) {
            Files.copy(unit, UNIT, StandardCopyOption.REPLACE_EXISTING);
        }
        run("systemctl", "daemon-reload");
        run("systemctl", "enable", USER);
        run("systemctl", "restart", USER);

        terminal.out()
                .println(texts.get(
                        "service.backups",
                        settings.get(BACKUPS).orElseThrow(),
                        settings.get(PASSPHRASE).orElseThrow()));
        terminal.out().println(texts.get("service.waiting", url.getHost()));
        terminal.out().flush();
        if (!comesUp(url)) {
            throw CommandException.of("serviceSilent", url);
        }
        terminal.out().println(texts.get("service.ready", url, SETTINGS));
        DATA.setupToken()
                .ifPresent(token -> terminal.out().println(texts.get("service.link", Links.setUp(url, token))));
        return CommandLine.ExitCode.OK;
    }

    private EnvironmentFile writeSettings(URI url) throws IOException {
        var settings = new EnvironmentFile(PrivateFiles.read(SETTINGS).orElse(""));
        settings.set("LOKALTREU_ACME_DOMAIN", url.getHost());
        Optional.ofNullable(registration)
                .ifPresent(mode -> settings.set("LOKALTREU_REGISTRATION", StoredEnums.text(mode)));
        Optional.ofNullable(operator).ifPresent(name -> settings.set("LOKALTREU_OPERATOR", name));
        settings.setIfAbsent("LOKALTREU_DATA", DATA.path().toString());
        settings.setIfAbsent("LOKALTREU_PORT", "80");
        settings.setIfAbsent("LOKALTREU_HTTPS_PORT", "443");
        settings.setIfAbsent("LOKALTREU_KEEP_AWAKE", "false");
        settings.setIfAbsent(BACKUPS, "/var/lib/lokaltreu-backups");
        settings.setIfAbsent(PASSPHRASE, BackupPlan.newPassphrase());
        PrivateFiles.createFolder(requireNonNull(SETTINGS.getParent()));
        PrivateFiles.write(SETTINGS, settings.text().getBytes(UTF_8));
        return settings;
    }

    /** Asks as a phone would, so this also proves the domain and its certificate. */
    private static boolean comesUp(URI url) throws InterruptedException {
        HttpRequest question = HttpRequest.newBuilder(url.resolve(StatusRoutes.READY.path()))
                .timeout(Duration.ofSeconds(5))
                .build();
        for (long deadline = System.nanoTime() + PATIENCE.toNanos();
                System.nanoTime() - deadline < 0;
                Thread.sleep(1000)) {
            try {
                if (OutboundHttp.client()
                                .send(question, HttpResponse.BodyHandlers.discarding())
                                .statusCode()
                        == StatusRoutes.READY.status()) {
                    return true;
                }
            } catch (IOException notYet) {
                // It has no port or no certificate yet.
            }
        }
        return false;
    }

    private static void run(String... command) throws IOException, InterruptedException {
        Process process = start(command);
        String said = new String(process.getInputStream().readAllBytes(), UTF_8).strip();
        if (process.waitFor() != 0) {
            throw CommandException.of("other", String.join(" ", command) + ": " + said);
        }
    }

    private static Process start(String... command) throws IOException {
        return new ProcessBuilder(command).redirectErrorStream(true).start();
    }
}
