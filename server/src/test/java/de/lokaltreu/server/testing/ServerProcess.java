package de.lokaltreu.server.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import de.lokaltreu.api.local.PrivateFiles;
import de.lokaltreu.server.app.cli.Main;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The server's program as a process of its own, started as an operator would, on loopback. */
public final class ServerProcess implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofMinutes(3);

    private final Process process;
    private final Path out;
    private final Path err;

    private ServerProcess(Map<String, String> environment, List<String> arguments) throws IOException {
        Path outputs = Files.createTempDirectory(Path.of("target"), "process");
        out = outputs.resolve("out");
        err = outputs.resolve("err");
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-Dlogback.configurationFile=logback.xml",
                "-cp",
                System.getProperty("java.class.path")));
        // What the process runs counts towards coverage too.
        ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
                .filter(flag -> flag.startsWith("-javaagent"))
                .forEach(command::add);
        command.add(Main.class.getName());
        command.addAll(arguments);
        var builder = new ProcessBuilder(command).redirectOutput(out.toFile()).redirectError(err.toFile());
        builder.environment().keySet().removeIf(name -> name.startsWith("LOKALTREU_"));
        builder.environment().put("LOKALTREU_HOST", "127.0.0.1");
        builder.environment().putAll(environment);
        process = builder.start();
    }

    public static ServerProcess run(Map<String, String> environment, String... arguments) throws IOException {
        return new ServerProcess(environment, List.of(arguments));
    }

    /** The environment that gives a server the heap and collector of {@code ./lokaltreu}. */
    public static Map<String, String> shippedHeap() throws IOException {
        return Map.of("JAVA_TOOL_OPTIONS", Launcher.javaOptions("server"));
    }

    /** {@code lokaltreu server} on this folder and port, where 0 is any free one. */
    public static ServerProcess serve(Path data, int port, String... flags) throws IOException {
        return new ServerProcess(
                Map.of(),
                Stream.concat(
                                Stream.of("server", "--data", data.toString(), "--port", String.valueOf(port)),
                                Stream.of(flags))
                        .toList());
    }

    /** Waits until the server has printed its address. */
    public Site awaitReady() {
        Pattern address = Pattern.compile("http://127\\.0\\.0\\.1:\\d+");
        await().atMost(PATIENCE).until(() -> address.matcher(output()).find() || !process.isAlive());
        Matcher printed = address.matcher(output());
        assertThat(printed.find()).as(this::errors).isTrue();
        return new Site(URI.create(printed.group()), Clock.systemUTC());
    }

    public int awaitExit() {
        await().atMost(PATIENCE).until(() -> !process.isAlive());
        return process.exitValue();
    }

    public String output() {
        return PrivateFiles.read(out).orElse("");
    }

    public String errors() {
        return PrivateFiles.read(err).orElse("");
    }

    /** Linux's line on the most that it has had resident. */
    public String peakMemory() {
        return PrivateFiles.read(Path.of("/proc/" + process.pid() + "/status")).stream()
                .flatMap(String::lines)
                .filter(line -> line.startsWith("VmHWM"))
                .findFirst()
                .orElse("memory unknown");
    }

    /** Like {@code kill -9}. */
    public void kill() {
        process.destroyForcibly();
        awaitExit();
    }

    @Override
    public void close() {
        process.destroy();
        awaitExit();
    }
}
