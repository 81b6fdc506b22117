package de.lokaltreu.desktop.launch;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import picocli.CommandLine;
import picocli.CommandLine.MissingParameterException;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/**
 * Reads a command line with the environment behind it: {@code --public-url} is also LOKALTREU_PUBLIC_URL. A switch
 * needs {@code fallbackValue = "true"}, or picocli makes it the opposite of what its variable says.
 */
public record FlagReader(Map<String, String> environment) {
    /** A parser that fills this object's annotated fields. */
    public CommandLine parserFor(Object flags) {
        return new CommandLine(flags)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .setDefaultValueProvider(argument -> variable(nameOf(argument)).orElse(null));
    }

    public Optional<String> variable(String flag) {
        return Optional.ofNullable(environment.get(variableOf(flag))).filter(value -> !value.isBlank());
    }

    public static String variableOf(String flag) {
        return "LOKALTREU_" + flag.replaceFirst("^--", "").replace('-', '_').toUpperCase(Locale.ROOT);
    }

    /** The flag or word to blame, since picocli's own sentences are English only. */
    public static String culprit(ParameterException wrong) {
        if (wrong instanceof UnmatchedArgumentException stray) {
            return stray.getUnmatched().get(0);
        }
        ArgSpec argument = wrong instanceof MissingParameterException bare
                ? bare.getMissing().get(0)
                : wrong.getArgSpec();
        return argument == null ? String.valueOf(wrong.getMessage()) : nameOf(argument);
    }

    private static String nameOf(ArgSpec argument) {
        return argument instanceof OptionSpec option ? option.longestName() : argument.paramLabel();
    }
}
