package de.lokaltreu.kiosk;

import de.lokaltreu.api.local.DataFolder;
import de.lokaltreu.api.wire.Links;
import de.lokaltreu.kiosk.shell.Kiosk;
import de.lokaltreu.kiosk.shell.Options;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.UnmatchedArgumentException;

/** The command line. What it leaves out may come from a variable: {@code --fullscreen} is LOKALTREU_FULLSCREEN. */
final class Arguments {
    enum Language {
        DE,
        EN
    }

    @Parameters(arity = "0..1", paramLabel = "LINK")
    @Nullable
    String link;

    @Option(names = "--data")
    @Nullable
    Path data;

    // Without a fallback value, picocli makes a flag the opposite of what its variable says.
    @Option(names = "--confirm", fallbackValue = "true")
    boolean confirm;

    @Option(names = "--fullscreen", fallbackValue = "true")
    boolean fullscreen;

    @Option(names = "--language")
    Language language = Language.DE;

    @Option(names = {"-h", "--help"})
    boolean help;

    private final Map<String, String> environment;

    Arguments(Map<String, String> environment) {
        this.environment = environment;
    }

    Options parse(String... commandLine) throws WrongCall {
        try {
            new CommandLine(this)
                    .setCaseInsensitiveEnumValuesAllowed(true)
                    .setExpandAtFiles(false)
                    .setDefaultValueProvider(this::fromEnvironment)
                    .parseArgs(commandLine);
        } catch (ParameterException wrong) {
            throw new WrongCall(Kiosk.messages(locale()).get("cli.wrong", culprit(wrong)));
        }
        Links.Pairing pairing = link == null ? null : Links.readDevice(link).orElse(null);
        if (pairing == null && (link != null || confirm)) {
            throw new WrongCall(Kiosk.messages(locale()).get("cli.link"));
        }
        return new Options(folder(), pairing, confirm, fullscreen, locale());
    }

    boolean wantHelp() {
        return help;
    }

    /** LOKALTREU_DATA is the server's folder too, so the kiosk keeps to a corner of it. */
    private Path folder() {
        return data != null
                ? data
                : variable("DATA")
                        .map(Path::of)
                        .orElseGet(() -> DataFolder.usual().path())
                        .resolve("kiosk");
    }

    private Locale locale() {
        return language == Language.EN ? Locale.ENGLISH : Locale.GERMAN;
    }

    private @Nullable String fromEnvironment(ArgSpec argument) {
        String name = nameOf(argument).replace("--", "").toUpperCase(Locale.ROOT);
        return name.equals("DATA") ? null : variable(name).orElse(null);
    }

    private Optional<String> variable(String name) {
        return Optional.ofNullable(environment.get("LOKALTREU_" + name)).filter(value -> !value.isBlank());
    }

    private static String culprit(ParameterException wrong) {
        if (wrong instanceof UnmatchedArgumentException unknown) {
            return unknown.getUnmatched().get(0);
        }
        ArgSpec argument = wrong instanceof CommandLine.MissingParameterException missing
                ? missing.getMissing().get(0)
                : wrong.getArgSpec();
        return argument == null ? String.valueOf(wrong.getMessage()) : nameOf(argument);
    }

    private static String nameOf(ArgSpec argument) {
        return argument instanceof OptionSpec option ? option.longestName() : argument.paramLabel();
    }

    /** Its message is the sentence for the caller. */
    static final class WrongCall extends Exception {
        private static final long serialVersionUID = 1L;

        WrongCall(String sentence) {
            super(sentence);
        }
    }
}
