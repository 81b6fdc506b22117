package de.lokaltreu.server.deploy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import de.lokaltreu.server.testing.CommandRun;
import de.lokaltreu.server.testing.Knock;
import de.lokaltreu.server.testing.Launcher;
import de.lokaltreu.server.testing.Program;
import de.lokaltreu.server.testing.TestServer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DeployFilesTest {
    @TempDir
    Path scratch;

    private static List<String> all(String regex, String text) {
        return Pattern.compile(regex)
                .matcher(text)
                .results()
                .map(found -> found.group(1))
                .distinct()
                .toList();
    }

    @Test
    void everyWayToStartTheServerGivesJavaTheLaunchersOptions() throws IOException {
        String options = Launcher.javaOptions("server");

        assertThat(Deploy.text("lokaltreu.service")).contains("java " + options + " -jar ");
        assertThat(Deploy.text("Dockerfile").replace("\", \"", " ")).contains("java " + options + " -jar ");
        for (String file : List.of(
                "admin-desktop/src/main/java/de/lokaltreu/admin/local/ServerLaunchCommand.java",
                "common/installer/src/main/java/de/lokaltreu/installer/AppImage.java")) {
            assertThat(all("(-X[\\w:+=-]+)", Files.readString(Deploy.ROOT.resolve(file))))
                    .as(file)
                    .containsAll(List.of(options.split(" ")));
        }
    }

    @Test
    void composeSetsOnlyWhatTheServerKnowsAndNeedsOnlyWhatTheExampleHas() throws IOException {
        String compose = Deploy.text("compose.yaml");
        String help = CommandRun.of(Map.of(), null, "server", "--help").output();

        assertThat(all("\\$\\{(\\w+)", compose)).hasSameElementsAs(all("(?m)^(\\w+)=", Deploy.text(".env.example")));
        assertThat(all("(?m)^ +LOKALTREU_(\\w+):", compose))
                .filteredOn(name ->
                        !help.contains("--" + name.toLowerCase(Locale.ROOT).replace('_', '-')))
                .as("Two secrets are never flags, and the domain is Caddy's")
                .containsExactlyInAnyOrder("SEAL_KEY", "BACKUP_PASSPHRASE", "DOMAIN");
    }

    @Test
    void theProxyFindsTheHealthyServerAndGoesOnWhenOneStops() throws IOException {
        int port = Program.freePort();
        Files.writeString(
                scratch.resolve("Caddyfile"),
                Deploy.text("Caddyfile").replace("{$LOKALTREU_DOMAIN} {", "http://:" + port + " {\nbind 127.0.0.1"));
        try (TestServer one = TestServer.start(options -> options.publicUrl("https://karte.example"));
                TestServer other = TestServer.start(
                        options -> options.publicUrl("https://karte.example").database(one.databaseAddress()));
                var caddy = new Program(
                        scratch,
                        Map.of(
                                "LOKALTREU_UPSTREAMS",
                                one.url().getAuthority() + " " + other.url().getAuthority()),
                        "caddy",
                        "run")) {
            caddy.awaitPort(port);
            other.pause();

            for (int request = 0; request < 10; request++) {
                assertThat(Knock.at(port, "karte.example").get("/v1/server").status())
                        .as(caddy::output)
                        .isEqualTo(200);
            }
            await().untilAsserted(() -> assertThat(caddy.output().lines())
                    .anyMatch(line -> line.contains("health_checker")
                            && line.contains(other.url().getAuthority())));
        }
    }
}
