package de.lokaltreu.admin.local;

import de.lokaltreu.api.local.DataFolder;
import de.lokaltreu.api.local.PrivateFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Optional;

/** The private file that takes whatever the server prints. The previous start's is kept beside it. */
record ServerOutput(Path file) {
    static ServerOutput in(DataFolder data) {
        return new ServerOutput(data.path().resolve("server-output.log"));
    }

    ProcessBuilder.Redirect begin() throws IOException {
        if (Files.exists(file)) {
            Files.move(file, file.resolveSibling("server-output.previous.log"), StandardCopyOption.REPLACE_EXISTING);
        }
        PrivateFiles.write(file, new byte[0]);
        return ProcessBuilder.Redirect.appendTo(file.toFile());
    }

    /** Where a server that gives up says why. */
    Optional<String> lastLine() {
        return PrivateFiles.read(file).stream()
                .flatMap(String::lines)
                .filter(line -> !line.isBlank() && !line.startsWith("Picked up JAVA_TOOL_OPTIONS"))
                .reduce((earlier, later) -> later);
    }
}
