package de.lokaltreu.admin.local;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.lokaltreu.admin.failures.UserFacingException;
import de.lokaltreu.desktop.text.MessageBundle;
import java.io.BufferedReader;
import java.io.IOException;
import java.util.function.IntConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Follows the server's {@code restore} command: lines of progress, and at a failure one sentence. */
final class RestoreProcess {
    private static final Pattern PROGRESS = Pattern.compile("(\\d{1,3}) %");

    private RestoreProcess() {}

    static void follow(Process process, IntConsumer progress, MessageBundle messages)
            throws IOException, InterruptedException {
        String lastWords = messages.get("server.silent");
        try (BufferedReader output = process.inputReader(UTF_8)) {
            for (String line = output.readLine(); line != null; line = output.readLine()) {
                Matcher percent = PROGRESS.matcher(line);
                if (percent.matches()) {
                    progress.accept(Integer.parseInt(percent.group(1)));
                    lastWords = messages.get("server.silent");
                } else if (!line.isBlank()) {
                    lastWords = line;
                }
            }
        }
        if (process.waitFor() != 0) {
            throw new UserFacingException(lastWords);
        }
    }
}
