package de.lokaltreu.server.cli;

import de.lokaltreu.server.platform.audit.SealFolder;
import de.lokaltreu.server.platform.backup.WriteBackup;
import de.lokaltreu.server.platform.db.Database;
import de.lokaltreu.server.platform.db.DatabaseAddress;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.time.Clock;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Writes an encrypted backup, whether or not a server is running. */
@Command(name = "backup", sortOptions = false)
final class BackupCommand implements Runnable {
    @Parameters(paramLabel = "FILE")
    Path file = Path.of("");

    @Mixin
    StorageFlags storage = new StorageFlags();

    private final Terminal terminal;
    private final Texts texts;

    BackupCommand(Terminal terminal, Texts texts) {
        this.terminal = terminal;
        this.texts = texts;
    }

    @Override
    public void run() {
        Optional<DatabaseAddress> external = storage.external();
        String passphrase = new Passphrase(terminal, texts).chosen();
        try (var resources = new Resources()) {
            Database database = Storage.visit(storage.folder(), external, resources);
            var backup = new WriteBackup(database, new SealFolder(storage.folder()), Clock.systemUTC());
            if (backup.lacksSealKey()) {
                terminal.err()
                        .println(texts.get("backup.noSealKey", storage.folder().path()));
            }
            backup.to(file, passphrase, new Percent(terminal.out()));
        } catch (FileSystemException e) {
            throw Failure.of("unwritable", file);
        } catch (IOException e) {
            throw Failure.unexpected(e);
        }
        terminal.out().println(texts.get("backup.done", file));
    }
}
