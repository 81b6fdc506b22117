package de.lokaltreu.server.cli;

import de.lokaltreu.server.platform.backup.BackupTarget;
import de.lokaltreu.server.platform.backup.FolderShelf;
import de.lokaltreu.server.platform.backup.S3Shelf;
import de.lokaltreu.server.platform.backup.Shelf;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that fix where automatic backups go. Without them, the owner chooses in the app. */
final class BackupFlags {
    @Option(names = "--backup-folder", paramLabel = "DIR")
    @Nullable
    Path folder;

    @Option(names = "--storage-url", paramLabel = "URL")
    @Nullable
    String storageUrl;

    Optional<Shelf> storage() {
        return Optional.ofNullable(storageUrl).map(url -> NetworkFlags.read("--storage-url", () -> new S3Shelf(url)));
    }

    /** With both, the storage takes the audit log's exports alone. */
    Optional<BackupTarget> target(Optional<Shelf> storage, Passphrase passphrase) {
        return Optional.ofNullable(folder)
                .<Shelf>map(path -> new FolderShelf(path.toAbsolutePath()))
                .or(() -> storage)
                .map(shelf -> new BackupTarget(shelf, passphrase.chosen()));
    }
}
