package de.lokaltreu.admin;

import de.lokaltreu.admin.app.Options;
import de.lokaltreu.admin.local.ServerCommand;
import de.lokaltreu.api.local.DataFolder;
import de.lokaltreu.desktop.text.Messages;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.MissingParameterException;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.TypeConversionException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The command line, with the environment behind it: {@code --public-url} is also LOKALTREU_PUBLIC_URL. */
final class Flags {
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

    @Option(names = "--demo")
    boolean demo;

    @Option(names = "--language")
    @Nullable
    Locale language;

    @Option(names = {"-h", "--help"})
    boolean help;

    void read(Map<String, String> environment, String... commandLine) {
        new CommandLine(this)
                .setExpandAtFiles(false)
                .registerConverter(Integer.class, text -> Integer.valueOf(matching(text, Flags::isPort)))
                .registerConverter(URI.class, text -> new URI(matching(text, Flags::isWebAddress)))
                .registerConverter(Locale.class, text -> Locale.forLanguageTag(matching(text, Flags::isLanguage)))
                .setDefaultValueProvider(flag -> {
                    String value = environment.getOrDefault(variableOf(flag), "");
                    return value.isBlank() ? null : value;
                })
                .parseArgs(commandLine);
    }

    Messages messages() {
        return Options.messagesIn(language == null ? Locale.GERMAN : language);
    }

    /** The jar is null where the installation has no server. */
    Options options(@Nullable String serverJar) {
        List<String> forServer = new ArrayList<>();
        passOn(forServer, "--host", host);
        passOn(forServer, "--port", port);
        passOn(forServer, "--public-url", publicUrl);
        return new Options(new DataFolder(data), ServerCommand.ofJar(serverJar, forServer), demo, language);
    }

    /** The flag or word to blame, since picocli's own sentences are English only. */
    static String culprit(ParameterException wrong) {
        if (wrong instanceof UnmatchedArgumentException stray) {
            return String.join(" ", stray.getUnmatched());
        }
        ArgSpec flag = wrong instanceof MissingParameterException bare
                ? bare.getMissing().get(0)
                : wrong.getArgSpec();
        return flag instanceof OptionSpec named ? named.longestName() : String.valueOf(wrong.getMessage());
    }

    private static void passOn(List<String> flags, String name, @Nullable Object value) {
        if (value != null) {
            flags.addAll(List.of(name, value.toString()));
        }
    }

    private static String variableOf(ArgSpec flag) {
        String name = ((OptionSpec) flag).longestName().substring("--".length());
        return "LOKALTREU_" + name.replace('-', '_').toUpperCase(Locale.ROOT);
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
