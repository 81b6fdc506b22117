package de.lokaltreu.server.cli;

import de.lokaltreu.server.platform.backup.BackupTarget;
import de.lokaltreu.server.platform.backup.FolderShelf;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that fix where automatic backups go. Without them, the owner chooses in the app. */
final class BackupFlags {
    @Option(names = "--backup-folder", paramLabel = "DIR")
    @Nullable
    Path folder;

    Optional<BackupTarget> target(Passphrase passphrase) {
        return Optional.ofNullable(folder)
                .map(path -> new BackupTarget(new FolderShelf(path.toAbsolutePath()), passphrase.chosen()));
    }
}
