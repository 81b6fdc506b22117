package de.lokaltreu.acceptance.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import de.lokaltreu.acceptance.drills.Measurements;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class LauncherTest {
    private static final String ADDRESS = "(http://127\\.0\\.0\\.1:\\d+)\\s";

    @TempDir
    Path scratch;

    @Test
    void aFreshCloneBuildsTheServerAloneAndOnceAndGivesTheReadmesFirstStamp() throws IOException {
        Path root = Checkout.cloneTo(scratch.resolve("Projekte für später"), scratch);
        try (var first = new Checkout(root, scratch)) {
            String token = first.awaitPrinted("X-Setup-Token: (\\w+)\\s");
            String example = readmeExample();

            assertThat(run(example, first.awaitPrinted(ADDRESS), token))
                    .isEqualTo(example.substring(example.lastIndexOf("# ") + 2).strip());
            assertThat(first.output()).contains("Building server", "lokaltreu-pwa");
            assertThat(root.resolve("admin-desktop/target")).doesNotExist();
        }
        assertThat(root.resolve("server/target/lokaltreu-server.jsa"))
                .as("the first start's archive of classes")
                .isNotEmptyFile();
        List<Long> millis = new ArrayList<>();
        for (int start = 0; start < 5; start++) {
            long begun = System.nanoTime();
            try (var again = new Checkout(root, scratch)) {
                again.awaitPrinted(ADDRESS);
                millis.add(Duration.ofNanos(System.nanoTime() - begun).toMillis());
                assertThat(again.output()).doesNotContain("Building", "X-Setup-Token");
            }
        }
        Measurements.keep("start", "ms from ./lokaltreu to ready: " + millis + "\n");

        Path texts = root.resolve("server/src/main/resources/de/lokaltreu/server/app/cli/messages.properties");
        Files.writeString(texts, Files.readString(texts).replace("Lokaltreu läuft.", "Frisch gebaut."));
        try (var changed = new Checkout(root, scratch)) {
            changed.awaitPrinted("(Frisch gebaut)");
        }
    }

    private static String readmeExample() throws IOException {
        Matcher block = Pattern.compile("```sh\n(URL=.*?)```", Pattern.DOTALL)
                .matcher(Files.readString(Checkout.ROOT.resolve("README.md")));
        assertThat(block.find()).isTrue();
        return block.group(1);
    }

    private static String run(String script, String url, String setupToken) throws IOException {
        var shell = new ProcessBuilder("sh", "-c", script).redirectErrorStream(true);
        shell.environment().putAll(Map.of("URL", url, "SETUP_TOKEN", setupToken, "no_proxy", "127.0.0.1"));
        return new String(shell.start().getInputStream().readAllBytes(), UTF_8);
    }
}
