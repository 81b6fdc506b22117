package de.lokaltreu.acceptance.installer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import de.lokaltreu.acceptance.drills.Measurements;
import de.lokaltreu.api.local.DataFolder;
import de.lokaltreu.server.testing.Launcher;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Writes how long the owner's app takes to show a running shop, and its memory then. */
@Tag("slow")
class OwnerAppMeasurementsTest {
    private static final Path ROOT = Path.of(System.getProperty("lokaltreu.root"));
    private static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();
    private static final int STARTS = 5;
    private static final Duration SETTLING = Duration.ofSeconds(5);

    @Test
    void startAndMemory(@TempDir Path scratch) throws IOException, InterruptedException {
        var shop = new DataFolder(scratch.resolve("shop"));
        var figures = new StringBuilder();
        try (var display = new Display();
                Run server = Run.of(
                        JAVA,
                        "-jar",
                        ROOT + "/server/target/lokaltreu-server.jar",
                        "demo",
                        "--host",
                        "127.0.0.1",
                        "--demo-folder",
                        shop.path().toString())) {
            server.runUntil(() -> shop.demo().isPresent());
            List<String> command = new ArrayList<>(
                    List.of("env", "DISPLAY=" + display.variable().get("DISPLAY"), JAVA));
            command.addAll(List.of(Launcher.javaOptions("admin").split(" ")));
            command.addAll(List.of(
                    "-jar",
                    ROOT + "/admin-desktop/target/lokaltreu-admin.jar",
                    "--demo",
                    "--data",
                    shop.path().toString()));
            for (int start = 0; start < STARTS; start++) {
                Thread.sleep(SETTLING.toMillis());
                long begun = System.nanoTime();
                try (var app = new Run(scratch, command)) {
                    // The title names the shop once the app has signed in.
                    await().atMost(Run.PATIENCE).until(() -> display.shows(". Lokaltreu"));
                    long millis = Duration.ofNanos(System.nanoTime() - begun).toMillis();
                    Thread.sleep(SETTLING.toMillis());
                    long kilobytes =
                            Long.parseLong(find("(?m)^Pss: *(\\d+)", Path.of("/proc/" + app.pid() + "/smaps_rollup")));
                    figures.append(
                            millis + " ms to the shop's window, " + kilobytes / 1024 + " MB proportional set size\n");
                }
            }
        }
        Measurements.keep("owner-app", figures);
    }

    private static String find(String regex, Path file) throws IOException {
        Matcher found = Pattern.compile(regex).matcher(Files.readString(file));
        assertThat(found.find()).as("%s in %s", regex, file).isTrue();
        return found.group(1);
    }
}
