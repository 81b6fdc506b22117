package de.lokaltreu.admin.local;

import de.lokaltreu.api.local.DataFolder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How the bundled server is started.
 *
 * @param program everything before the server's own arguments; empty where this installation has no server
 * @param flags passed on, such as {@code --port 8080}
 */
public record ServerCommand(List<String> program, List<String> flags) {
    public static ServerCommand ofJar(@Nullable String jar, List<String> flags) {
        if (jar == null) {
            return new ServerCommand(List.of(), flags);
        }
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        return new ServerCommand(List.of(java, "-jar", jar), flags);
    }

    List<String> line(DataFolder data) {
        List<String> line = new ArrayList<>();
        // In a session of its own, the server gets neither the terminal's Ctrl+C nor its hang-up.
        Stream.of("/usr/bin/setsid", "/bin/setsid")
                .filter(setsid -> Files.isExecutable(Path.of(setsid)))
                .findFirst()
                .ifPresent(line::add);
        line.addAll(program);
        line.addAll(List.of("server", "--data", data.path().toAbsolutePath().toString(), "--quiet"));
        line.addAll(flags);
        return line;
    }
}
