package de.lokaltreu.bench;

import static org.assertj.core.api.Assertions.assertThat;

import de.lokaltreu.api.wire.Json;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import java.util.Set;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class BenchCommandTest {
    private static final List<String> SERVER = List.of(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-Xmx256m",
            "-jar",
            Path.of(System.getProperty("lokaltreu.root"), "server/target/lokaltreu-server.jar")
                    .toString());

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    private int bench(String arguments) {
        return Main.run(SERVER, new PrintWriter(out, true), new PrintWriter(err, true), arguments.split(" "));
    }

    @Test
    @Tag("slow")
    void aTinyRunReportsEveryKeyAndNeitherLosesNorDoubles(@TempDir Path profile) {
        int exit = Main.run(
                SERVER,
                new PrintWriter(out, true),
                new PrintWriter(err, true),
                "--json",
                "--scale=0.01",
                "--warm-up=1",
                "--runs=1",
                "--seconds=0.2",
                "--profile=" + profile);

        assertThat(exit).as("%s%s", err, out).isZero();
        JsonNode json = Json.MAPPER.readTree(out.toString());
        assertThat(json.propertyNames())
                .contains(
                        "claimToFloor",
                        "oneShopToMany",
                        "tenfoldClaim",
                        "tenfoldReport",
                        "p99ToP50",
                        "serverRssMb",
                        "shopAtRestMb",
                        "shopStartMs",
                        "doorP99Ms",
                        "cueToBare",
                        "stalledCueToBare",
                        "clubRssMb",
                        "startToReadyMs");
        for (String action : List.of("issue", "claim", "give", "redeem")) {
            assertThat(json.at("/latencyMs/" + action).propertyNames()).containsExactly("p50", "p95", "p99");
        }
        assertThat(json.get("lost").intValue()).isZero();
        assertThat(json.get("doubled").intValue()).isZero();
        assertThat(json.at("/conditions/reference").booleanValue()).isFalse();
        assertThat(profile.resolve("claims.jfr")).isNotEmptyFile();
        assertThat(profile.resolve("claims-statements.txt")).content().containsPattern("(?m)^ +\\d+ +\\d+\\.\\d ");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--runs 0",
                "--warm-up 0",
                "--seconds 0",
                "--seconds NaN",
                "--scale 2",
                "--only speed",
                "--language fr"
            })
    void aBadOptionIsNamedBeforeAnythingStarts(String arguments) {
        assertThat(bench(arguments)).isEqualTo(2);
        assertThat(err.toString()).contains(arguments.substring(0, arguments.indexOf(' ')));
        assertThat(out.toString()).isEmpty();
    }

    @Test
    void theHelpListsTheKeysInTheChosenLanguage() {
        assertThat(bench("--language en --help")).isZero();
        assertThat(out.toString()).contains("Measures the server", "claimToFloor");
    }

    @Test
    void bothLanguagesHaveTheSameTexts() throws IOException {
        assertThat(keysOf("messages_en.properties")).isEqualTo(keysOf("messages.properties"));
    }

    private static Set<String> keysOf(String file) throws IOException {
        var texts = new Properties();
        try (InputStream in = Main.class.getResourceAsStream(file)) {
            texts.load(in);
        }
        return texts.stringPropertyNames();
    }
}
