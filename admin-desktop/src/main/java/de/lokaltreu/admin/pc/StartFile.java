package de.lokaltreu.admin.pc;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.lokaltreu.api.local.PrivateFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** A file from which the system learns what to start. */
record StartFile(Path folder, String name) {
    /** Leaves an unchanged file alone, since a system may announce each new one to the user. */
    void write(String content) throws IOException {
        Files.createDirectories(folder);
        if (!PrivateFiles.read(folder.resolve(name)).equals(Optional.of(content))) {
            PrivateFiles.write(folder.resolve(name), content.getBytes(UTF_8));
        }
    }

    boolean exists() {
        return Files.exists(folder.resolve(name));
    }

    void delete() throws IOException {
        Files.deleteIfExists(folder.resolve(name));
    }
}
