package de.lokaltreu.admin.local;

import de.lokaltreu.api.local.DataFolder;
import de.lokaltreu.api.local.Windows;
import java.io.File;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How the bundled server is started.
 *
 * @param program everything before the server's own arguments; empty where this installation has no server
 * @param flags passed on, such as {@code --port 8080}
 * @param jar the server's, without which it keeps no archive of its classes
 */
public record ServerLaunchCommand(
        List<String> program, List<String> flags, @Nullable Path jar) {
    /** As in {@code ./lokaltreu}. */
    private static final List<String> JAVA_OPTIONS = List.of(
            "-XX:+UseSerialGC",
            "-Xms32m",
            "-Xmx256m",
            "-XX:NewSize=12m",
            "-XX:-ShrinkHeapInSteps",
            "-XX:+IgnoreUnrecognizedVMOptions",
            "-XX:TrimNativeHeapInterval=20000");

    private static final String ARCHIVE_OPTIONS =
            "\"-XX:SharedArchiveFile=%1$s.jsa\" \"-XX:DumpLoadedClassList=%1$s.classlist\" -Xlog:disable -Xlog:all=error:stderr";

    /** Characters that have a meaning of their own in these options. */
    private static final Pattern RESERVED = Pattern.compile("[\"%" + File.pathSeparator + "]");

    public static ServerLaunchCommand ofJar(@Nullable String jar, List<String> flags) {
        if (jar == null) {
            return new ServerLaunchCommand(List.of(), flags, null);
        }
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        return new ServerLaunchCommand(joined(List.of(java), JAVA_OPTIONS, List.of("-jar", jar)), flags, Path.of(jar));
    }

    public List<String> serving(DataFolder data) {
        return joined(program, List.of("server", "--data", absolute(data.path()), "--quiet"), flags);
    }

    /**
     * By a variable, since an installed launcher takes no options for its JVM, and its own folder is read-only. The archive
     * names the jars relative to their folder, so the server runs there.
     */
    ProcessBuilder withClassArchive(ProcessBuilder server, DataFolder data) {
        String name = Windows.shortName(data.path().toAbsolutePath())
                .resolve("server")
                .toString();
        if (jar != null && Files.isDirectory(data.path()) && isReadableByJvm(name)) {
            server.directory(jar.toAbsolutePath().toFile().getParentFile())
                    .environment()
                    .merge("JAVA_TOOL_OPTIONS", ARCHIVE_OPTIONS.formatted(name), (own, added) -> own + " " + added);
        }
        return server;
    }

    private static boolean isReadableByJvm(String path) {
        return !RESERVED.matcher(path).find()
                && Charset.forName(System.getProperty("native.encoding"))
                        .newEncoder()
                        .canEncode(path);
    }

    List<String> restoring(Path backup, DataFolder data) {
        return joined(program, List.of("restore", absolute(backup), "--data", absolute(data.path())), List.of());
    }

    /** In a session of its own, a program gets neither the terminal's Ctrl+C nor its hang-up. */
    static List<String> detached(List<String> line) {
        Stream<String> setsid = Stream.of("/usr/bin/setsid", "/bin/setsid")
                .filter(tool -> Path.of(tool).isAbsolute() && Files.isExecutable(Path.of(tool)))
                .limit(1);
        return Stream.concat(setsid, line.stream()).toList();
    }

    private static List<String> joined(List<String> program, List<String> arguments, List<String> flags) {
        return Stream.of(program, arguments, flags).flatMap(List::stream).toList();
    }

    private static String absolute(Path path) {
        return path.toAbsolutePath().toString();
    }
}
