package de.lokaltreu.server.app.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A file of variables for systemd. Lines that the operator has added stay as they are. */
final class EnvironmentFile {

    private final List<String> lines;

    EnvironmentFile(String text) {
        lines = new ArrayList<>(text.lines().toList());
    }

    /** For a value that holds no quotation mark or backslash. */
    Optional<String> get(String name) {
        return lines.stream()
                .filter(line -> line.startsWith(name + "="))
                .reduce((earlier, later) -> later)
                .map(line -> line.substring(name.length() + 1).replaceAll("^\"|\"$", ""));
    }

    void set(String name, String value) {
        lines.removeIf(line -> line.startsWith(name + "="));
        lines.add(name + "=\"" + value.replaceAll("\\R", " ").replaceAll("[\"\\\\$`]", "\\\\$0") + "\"");
    }

    void setIfAbsent(String name, String value) {
        if (get(name).isEmpty()) {
            set(name, value);
        }
    }

    String text() {
        return String.join("\n", lines) + "\n";
    }
}
