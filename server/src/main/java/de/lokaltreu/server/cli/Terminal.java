package de.lokaltreu.server.cli;

import java.io.PrintWriter;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** What a command sees of the world outside. */
public record Terminal(Map<String, String> environment, PrintWriter out, PrintWriter err) {
    /** The value of {@code LOKALTREU_NAME} for the flag {@code --name}. */
    Optional<String> variableFor(String flag) {
        String name = "LOKALTREU_" + flag.substring(2).replace('-', '_').toUpperCase(Locale.ROOT);
        return Optional.ofNullable(environment.get(name)).filter(value -> !value.isBlank());
    }
}
