package de.lokaltreu.postgres;

import static java.util.Objects.requireNonNull;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.tukaani.xz.XZInputStream;

/** PostgreSQL's programs, unpacked from the archive on the class path. */
record Binaries(Path folder) {

    /** The major version belongs to the stored format. */
    static final String MAJOR_VERSION = "18";

    private static final String VERSION = MAJOR_VERSION + ".4.0";

    static Binaries unpackBelow(Path parent) throws IOException, PostgresFailure {
        Path folder = parent.resolve("programs-" + VERSION);
        if (!Files.isDirectory(folder)) {
            Path draft = parent.resolve("programs-draft");
            Folders.delete(draft);
            unpack(draft);
            Files.move(draft, folder, StandardCopyOption.ATOMIC_MOVE);
        }
        return new Binaries(folder);
    }

    String program(String name) {
        return folder.resolve("bin").resolve(name).toString();
    }

    private static void unpack(Path target) throws IOException, PostgresFailure {
        String name = archiveName();
        InputStream archive = Binaries.class.getResourceAsStream("/" + name);
        if (archive == null) {
            throw new PostgresFailure(PostgresFailure.Reason.UNSUPPORTED_SYSTEM, name);
        }
        List<Path> written = new ArrayList<>();
        try (var tar = new TarArchiveInputStream(new XZInputStream(new BufferedInputStream(archive)))) {
            for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
                Path file = target.resolve(entry.getName()).normalize();
                if (entry.isDirectory() || !file.startsWith(target)) {
                    continue;
                }
                Files.createDirectories(file.getParent());
                if (entry.isSymbolicLink()) {
                    Files.createSymbolicLink(file, Path.of(entry.getLinkName()));
                } else {
                    Files.copy(tar, file);
                    written.add(file);
                }
            }
        }
        // Only now, so that the disk takes a thousand small files in a few journal commits rather than in one each.
        for (Path file : written) {
            settle(file);
        }
    }

    // After a power cut, a folder that has its final name must not hold empty files.
    private static void settle(Path file) throws IOException {
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
            channel.force(true);
        }
        if (requireNonNull(file.getParent()).endsWith("bin") && !file.toFile().setExecutable(true, false)) {
            throw new IOException("Cannot make " + file + " executable");
        }
    }

    private static String archiveName() {
        String system = System.getProperty("os.name").toLowerCase(Locale.ROOT);
        String family = system.startsWith("windows") ? "windows" : system.startsWith("mac") ? "darwin" : system;
        String architecture =
                System.getProperty("os.arch").replace("amd64", "x86_64").replace("aarch64", "arm_64");
        return "postgres-" + family + "-" + architecture + ".txz";
    }
}
