package de.lokaltreu.kiosk;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.github.sarxos.webcam.Webcam;
import com.github.sarxos.webcam.ds.dummy.WebcamDummyDriver;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import javafx.application.Platform;
import javafx.collections.ListChangeListener;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MainTest {
    private static final Duration PATIENCE = Duration.ofSeconds(30);

    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final ByteArrayOutputStream err = new ByteArrayOutputStream();

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "--colour, „--colour“",
        "--data, „--data“",
        "--language=fr, „--language“",
        "--confirm, Kopplungslink",
        "https://127.0.0.1/s/stamp, Kopplungslink",
        "--language=en nonsense, pairing link"
    })
    void aWrongCallExitsWithTwoAndOneSentence(String commandLine, String named) {
        assertThat(run(Map.of(), commandLine.split(" "))).isEqualTo(2);
        assertThat(err.toString(UTF_8)).hasLineCount(1).contains(named);
        assertThat(out.size()).isZero();
    }

    @Test
    void aWrongVariableIsAWrongCall() {
        assertThat(run(Map.of("LOKALTREU_FULLSCREEN", "vielleicht"))).isEqualTo(2);
        assertThat(err.toString(UTF_8)).hasLineCount(1).contains("--fullscreen");
    }

    @Test
    void aFolderThatCannotBeUsedExitsWithOneAndIsNamed() throws IOException {
        String file = Files.createFile(folder.resolve("file")).toString();

        assertThat(run(Map.of(), "--data", file)).isEqualTo(1);
        assertThat(err.toString(UTF_8)).hasLineCount(1).contains(file);
    }

    @Test
    void helpNamesEveryFlag() {
        assertThat(run(Map.of(), "--help")).isZero();
        assertThat(out.toString(UTF_8)).contains("LINK", "--confirm", "--data", "--fullscreen", "--language");
    }

    @Test
    void theKioskRunsUntilItsWindowIsClosed() {
        Webcam.setDriver(new WebcamDummyDriver(0));
        CompletableFuture<Window> shown = new CompletableFuture<>();
        Window.getWindows().addListener((ListChangeListener<Window>)
                change -> change.getList().forEach(shown::complete));

        CompletableFuture<Integer> exit =
                CompletableFuture.supplyAsync(() -> run(Map.of(), "--data", folder.toString()));
        await().atMost(PATIENCE).until(() -> shown.isDone() || exit.isDone());

        assertThat(exit).as("%s", err).isNotDone();
        Stage stage = (Stage) shown.join();
        assertThat(stage.getTitle()).isEqualTo("Lokaltreu Kiosk");
        Platform.runLater(stage::close);
        assertThat(exit).succeedsWithin(PATIENCE).isEqualTo(0);
    }

    private int run(Map<String, String> environment, String... commandLine) {
        return Main.run(environment, new PrintStream(out, true, UTF_8), new PrintStream(err, true, UTF_8), commandLine);
    }
}
