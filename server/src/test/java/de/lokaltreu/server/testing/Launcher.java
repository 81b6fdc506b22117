package de.lokaltreu.server.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;

/** Reads {@code ./lokaltreu}. */
public final class Launcher {
    private Launcher() {}

    /** For {@code server} or {@code admin}, with spaces between them. */
    public static String javaOptions(String program) throws IOException {
        return Pattern.compile("(?m)^" + program + "_options=\\((.*)\\)")
                .matcher(Files.readString(Path.of(System.getProperty("lokaltreu.root"), "lokaltreu")))
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
    }
}
