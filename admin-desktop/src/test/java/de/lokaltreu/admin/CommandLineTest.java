package de.lokaltreu.admin;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import de.lokaltreu.admin.app.OwnerOptions;
import de.lokaltreu.admin.local.AppFolder;
import de.lokaltreu.admin.pc.Installation;
import de.lokaltreu.admin.pc.OsUser;
import de.lokaltreu.api.local.DataFolder;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandLineTest {
    @TempDir
    Path data;

    private record Outcome(int exit, List<String> out, List<String> err) {
        void failsWith(int code, String words) {
            assertThat(exit).isEqualTo(code);
            assertThat(err).singleElement().asString().contains(words);
        }
    }

    @Test
    void aFlagWinsOverItsVariableAndTheServersFlagsArePassedOn() {
        OwnerArguments flags = new OwnerArguments();
        flags.read(
                Map.of(
                        "LOKALTREU_PORT",
                        "1",
                        "LOKALTREU_PUBLIC_URL",
                        "https://salon.example",
                        "LOKALTREU_DATA",
                        data.toString(),
                        "LOKALTREU_HOST",
                        " "),
                "--port",
                "8099");

        OwnerOptions options = flags.options("server.jar", Optional.empty());

        assertThat(options.data().path()).isEqualTo(data);
        assertThat(options.server().program())
                .endsWith(
                        "-XX:+UseSerialGC",
                        "-Xms32m",
                        "-Xmx256m",
                        "-XX:NewSize=12m",
                        "-XX:-ShrinkHeapInSteps",
                        "-XX:+IgnoreUnrecognizedVMOptions",
                        "-XX:TrimNativeHeapInterval=20000",
                        "-jar",
                        "server.jar");
        assertThat(options.server().flags()).containsExactly("--port", "8099", "--public-url", "https://salon.example");
    }

    @ParameterizedTest
    @CsvSource({"Linux, lokaltreu, lokaltreu-server", "Windows 11, lokaltreu.exe, lokaltreu-server.exe"})
    void installedTheServerIsStartedByItsOwnLauncher(String system, String app, String server) {
        Installation installation = new Installation(data.resolve(app), new OsUser(system, data, data, ""));

        OwnerOptions options = new OwnerArguments().options("server.jar", Optional.of(installation));

        assertThat(options.server().program())
                .containsExactly(data.resolve(server).toString());
    }

    @Test
    void aStartInTheBackgroundGoesStraightToTheServer() {
        run(Map.of(), "--background", "--data", data.toString()).failsWith(1, "gehört kein Server");
    }

    @ParameterizedTest
    @CsvSource({
        "--colour, --colour",
        "--port 70000, --port",
        "--port, --port",
        "--language fr, --language",
        "--public-url salon.example, --public-url"
    })
    void aWrongCallExitsWithTwoAndNamesTheCulprit(String call, String culprit) {
        run(Map.of(), call.split(" ")).failsWith(2, "„" + culprit + "“");
    }

    @Test
    void aWrongVariableIsAWrongCall() {
        run(Map.of("LOKALTREU_PORT", "acht"), "--language", "en").failsWith(2, "“--port” is unknown or invalid");
    }

    @Test
    void aDemoThatIsNotRunningIsAFailure() {
        run(Map.of("LOKALTREU_DEMO", "true"), "--data", data.toString()).failsWith(1, "läuft keine Demo");
    }

    @Test
    void aSecondWindowOnTheSameFolderIsRefused() {
        AppFolder first = AppFolder.open(new DataFolder(data), OwnerOptions.messagesIn(Locale.GERMAN));
        try (first) {
            run(Map.of(), "--data", data.toString()).failsWith(1, "schon geöffnet");
        }
    }

    @Test
    void anUnusableDataFolderIsNamed() throws IOException {
        String file = Files.createFile(data.resolve("a file")).toString();

        run(Map.of(), "--data", file).failsWith(1, file);
    }

    @Test
    void helpListsTheFlags() {
        Outcome help = run(Map.of(), "--help");

        assertThat(help.exit()).isZero();
        assertThat(help.out()).filteredOn(line -> line.startsWith("  --")).hasSize(7);
    }

    private static Outcome run(Map<String, String> environment, String... call) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int exit = Main.run(environment, new PrintStream(out, true, UTF_8), new PrintStream(err, true, UTF_8), call);
        return new Outcome(
                exit,
                out.toString(UTF_8).lines().toList(),
                err.toString(UTF_8).lines().toList());
    }
}
