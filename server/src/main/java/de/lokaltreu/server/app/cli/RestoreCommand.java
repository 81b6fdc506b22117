package de.lokaltreu.server.app.cli;

import de.lokaltreu.api.local.DataFolder;
import de.lokaltreu.api.plans.PlanName;
import de.lokaltreu.server.app.ServerComponents;
import de.lokaltreu.server.kernel.db.Database;
import de.lokaltreu.server.kernel.db.DatabaseAddress;
import de.lokaltreu.server.operations.backup.BackupFile;
import de.lokaltreu.server.operations.backup.BackupPlan;
import de.lokaltreu.server.operations.backup.BackupSeries;
import de.lokaltreu.server.operations.backup.InvalidBackupException;
import de.lokaltreu.server.operations.backup.RestoreBackup;
import de.lokaltreu.server.operations.backup.WriteBackup;
import de.lokaltreu.server.platform.audit.SealFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Restores a backup. It checks the whole file first, and backs up what it replaces. */
@Command(name = "restore", sortOptions = false)
final class RestoreCommand implements Callable<Integer> {

    @Parameters(paramLabel = "FILE")
    Path file = Path.of("");

    @Mixin
    StorageFlags storage = new StorageFlags();

    private final Terminal terminal;
    private final CliTexts texts;

    RestoreCommand(Terminal terminal, CliTexts texts) {
        this.terminal = terminal;
        this.texts = texts;
    }

    @Override
    public Integer call() throws IOException {
        Optional<DatabaseAddress> external = storage.external();
        if (Files.isReadable(file) && TenantFiles.isOne(file)) {
            // To an owner, the copy of her shop is a backup like any other.
            new TenantFiles(storage, terminal, texts).importFrom(file, PlanName.PREMIUM);
            return CommandLine.ExitCode.OK;
        }
        String passphrase = new PassphraseSource(terminal, texts).existing();
        try {
            BackupFile backup = check(passphrase);
            try {
                restore(backup, external);
            } catch (RuntimeException failure) {
                if (external.isPresent() || !OpenStorage.isDamaged(failure)) {
                    throw failure;
                }
                terminal.out().println(texts.get("restore.damaged", OpenStorage.setAside(storage.folder())));
                restore(backup, external);
            }
            terminal.out()
                    .println(
                            texts.get("restore.done", backup.manifest().madeAt().truncatedTo(ChronoUnit.SECONDS)));
        } catch (InvalidBackupException bad) {
            throw CommandException.of("backup." + bad.reason(), file);
        }
        return CommandLine.ExitCode.OK;
    }

    private BackupFile check(String passphrase) throws InvalidBackupException {
        try {
            return BackupFile.check(file, passphrase);
        } catch (IOException e) {
            throw CommandException.of("unreadable", file);
        }
    }

    private void restore(BackupFile backup, Optional<DatabaseAddress> external)
            throws IOException, InvalidBackupException {
        try (var resources = new OpenResources()) {
            restore(backup, OpenStorage.open(storage.folder(), external, resources));
        }
    }

    private void restore(BackupFile backup, Database database) throws IOException, InvalidBackupException {
        if (database.hasOtherUsers()) {
            throw CommandException.of("databaseInUse");
        }
        DataFolder folder = storage.folder();
        var seal = new SealFolder(folder);
        ServerComponents components = OperatorSession.components(folder, database);
        var restore = new RestoreBackup(database, components.transactions(), seal, components.areas());
        restore.requireKnownSchema(backup);
        boolean hadData = restore.wouldReplaceData();
        if (hadData) {
            Path kept = folder.path().resolve(BackupSeries.REPLACED.nameAt(Instant.now()));
            new WriteBackup(database, seal, Clock.systemUTC()).to(kept, backup.passphrase(), percent -> {});
            terminal.out().println(texts.get("restore.kept", kept));
        }
        boolean carriedOver = restore.from(backup, new ProgressPrinter(terminal.out()));
        terminal.out().println(texts.get(carriedOver ? "restore.carriedOver" : "restore.asInBackup"));
        BackupPlan.carryOn(folder, backup.passphrase(), hadData);
    }
}
