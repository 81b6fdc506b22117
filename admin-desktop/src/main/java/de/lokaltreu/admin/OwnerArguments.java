package de.lokaltreu.admin;

import de.lokaltreu.admin.app.OwnerOptions;
import de.lokaltreu.admin.local.ServerLaunchCommand;
import de.lokaltreu.admin.pc.Installation;
import de.lokaltreu.admin.welcome.ServerAddress;
import de.lokaltreu.api.local.DataFolder;
import de.lokaltreu.desktop.launch.FlagReader;
import de.lokaltreu.desktop.text.MessageBundle;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The command line, with the environment behind it: {@code --public-url} is also LOKALTREU_PUBLIC_URL. */
final class OwnerArguments {
    @Option(names = "--data")
    Path data = DataFolder.usual().path();

    @Option(names = "--host")
    @Nullable
    String host;

    @Option(names = "--port")
    @Nullable
    Integer port;

    @Option(names = "--public-url")
    @Nullable
    URI publicUrl;

    /** An installer sets the property {@code lokaltreu.service} in its place. */
    @Option(names = "--service")
    @Nullable
    URI service;

    @Option(names = "--demo", fallbackValue = "true")
    boolean demo;

    /** For Windows's autostart: starts the server and exits, without a window. */
    @Option(names = "--background", fallbackValue = "true")
    boolean background;

    @Option(names = "--language")
    @Nullable
    Locale language;

    @Option(names = {"-h", "--help"})
    boolean help;

    void read(Map<String, String> environment, String... commandLine) {
        new FlagReader(environment)
                .parserFor(this)
                .registerConverter(Integer.class, text -> Integer.valueOf(matching(text, OwnerArguments::isPort)))
                .registerConverter(URI.class, text -> new URI(matching(text, OwnerArguments::isWebAddress)))
                .registerConverter(
                        Locale.class, text -> Locale.forLanguageTag(matching(text, OwnerArguments::isLanguage)))
                .parseArgs(commandLine);
    }

    MessageBundle messages() {
        return OwnerOptions.messagesIn(language == null ? Locale.GERMAN : language);
    }

    /** The jar is the server's, and null where there is none. */
    OwnerOptions options(@Nullable String serverJar, Optional<Installation> installation) {
        List<String> forServer = new ArrayList<>();
        passOn(forServer, "--host", host);
        passOn(forServer, "--port", port);
        passOn(forServer, "--public-url", publicUrl);
        ServerLaunchCommand server = installation
                .map(installed -> installed.server(forServer, serverJar == null ? null : Path.of(serverJar)))
                .orElseGet(() -> ServerLaunchCommand.ofJar(serverJar, forServer));
        return new OwnerOptions(
                new DataFolder(data),
                server,
                demo,
                language,
                installation,
                Optional.ofNullable(service)
                        .map(URI::toString)
                        .or(() -> Optional.ofNullable(System.getProperty("lokaltreu.service")))
                        .flatMap(ServerAddress::parse));
    }

    private static void passOn(List<String> flags, String name, @Nullable Object value) {
        if (value != null) {
            flags.addAll(List.of(name, value.toString()));
        }
    }

    private static String matching(String text, Predicate<String> rule) {
        if (!rule.test(text)) {
            throw new TypeConversionException(text);
        }
        return text;
    }

    private static boolean isPort(String text) {
        return text.matches("\\d{1,5}") && Integer.parseInt(text) <= 65535;
    }

    private static boolean isWebAddress(String text) {
        return text.matches("https?://\\S+");
    }

    private static boolean isLanguage(String text) {
        return text.matches("(?i)de|en");
    }
}
