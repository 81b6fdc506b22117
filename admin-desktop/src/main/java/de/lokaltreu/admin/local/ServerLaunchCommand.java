package de.lokaltreu.admin.local;

import de.lokaltreu.api.local.DataFolder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How the bundled server is started.
 *
 * @param program everything before the server's own arguments; empty where this installation has no server
 * @param flags passed on, such as {@code --port 8080}
 * @param archivesClasses whether the server keeps an archive of its classes, which it can do only from jars
 */
public record ServerLaunchCommand(List<String> program, List<String> flags, boolean archivesClasses) {
    /** As in {@code ./lokaltreu}. */
    private static final List<String> JAVA_OPTIONS = List.of(
            "-XX:+UseSerialGC",
            "-Xms32m",
            "-Xmx256m",
            "-XX:NewSize=12m",
            "-XX:-ShrinkHeapInSteps",
            "-XX:+IgnoreUnrecognizedVMOptions",
            "-XX:TrimNativeHeapInterval=20000");

    /** The names are relative to the data folder, whose path the JVM might not be able to read from a variable. */
    private static final String ARCHIVE_OPTIONS =
            "-XX:SharedArchiveFile=server.jsa -XX:DumpLoadedClassList=server.classlist"
                    + " -Xlog:disable -Xlog:all=error:stderr";

    public static ServerLaunchCommand ofJar(@Nullable String jar, List<String> flags) {
        if (jar == null) {
            return new ServerLaunchCommand(List.of(), flags, false);
        }
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        return new ServerLaunchCommand(joined(List.of(java), JAVA_OPTIONS, List.of("-jar", jar)), flags, true);
    }

    public List<String> serving(DataFolder data) {
        return joined(program, List.of("server", "--data", absolute(data.path()), "--quiet"), flags);
    }

    /** By a variable, since an installed launcher takes no options for its JVM, and its own folder is read-only. */
    ProcessBuilder withClassArchive(ProcessBuilder server, DataFolder data) {
        if (archivesClasses && Files.isDirectory(data.path())) {
            server.directory(data.path().toFile())
                    .environment()
                    .merge("JAVA_TOOL_OPTIONS", ARCHIVE_OPTIONS, (own, added) -> own + " " + added);
        }
        return server;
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
