package de.lokaltreu.acceptance.installer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import de.lokaltreu.api.local.PrivateFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;

/** A program that a test has started, and what it prints. */
final class Run implements AutoCloseable {
    static final Duration PATIENCE = Duration.ofMinutes(5);

    private final Path output = Files.createTempFile(Path.of("target"), "installer", ".out");
    private final Process process;

    Run(Path folder, List<String> command) throws IOException {
        process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(output.toFile())
                .start();
        process.getOutputStream().close();
    }

    static Run of(String... command) throws IOException {
        return new Run(Path.of("/"), List.of(command));
    }

    long pid() {
        return process.pid();
    }

    String output() {
        return PrivateFiles.read(output).orElseThrow();
    }

    int awaitExit() {
        await().atMost(PATIENCE).until(() -> !process.isAlive());
        return process.exitValue();
    }

    /** Returns what it printed. */
    String awaitSuccess() {
        assertThat(awaitExit()).as(this::output).isZero();
        return output();
    }

    /** Fails with what it printed if it ends first, or never gets there. */
    void runUntil(Callable<Boolean> condition) {
        await().atMost(PATIENCE)
                .pollInterval(Duration.ofMillis(250))
                .untilAsserted(() -> assertThat(!process.isAlive() || condition.call())
                        .as(this::output)
                        .isTrue());
        assertThat(process.isAlive()).as(this::output).isTrue();
    }

    @Override
    public void close() {
        process.destroy();
        awaitExit();
    }
}
