package de.lokaltreu.api.local;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.lokaltreu.api.wire.Json;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Optional;
import tools.jackson.core.JacksonException;

/** Files and folders that only their user can read, written so that a power cut leaves the old or the new content. */
public final class PrivateFiles {
    // Windows has no such permissions; its per-user folders are private already.
    private static final boolean POSIX =
            FileSystems.getDefault().supportedFileAttributeViews().contains("posix");

    private PrivateFiles() {}

    public static void createFolder(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        if (POSIX) {
            Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwx------"));
        }
    }

    public static void write(Path file, byte[] content) throws IOException {
        // A temporary file is private from its first moment.
        Path draft = Files.createTempFile(file.toAbsolutePath().getParent(), ".draft", null);
        try {
            Files.write(draft, content, StandardOpenOption.WRITE, StandardOpenOption.SYNC);
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    public static void writeJson(Path file, Object value) throws IOException {
        write(file, Json.MAPPER.writeValueAsBytes(value));
    }

    /** Empty when the file is missing. */
    public static Optional<String> read(Path file) {
        try {
            return Optional.of(new String(Files.readAllBytes(file), UTF_8));
        } catch (NoSuchFileException missing) {
            return Optional.empty();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Empty when the file is missing or holds something else. */
    public static <T> Optional<T> readJson(Path file, Class<T> type) {
        try {
            return read(file).map(json -> Json.MAPPER.readValue(json, type));
        } catch (JacksonException damaged) {
            return Optional.empty();
        }
    }
}
