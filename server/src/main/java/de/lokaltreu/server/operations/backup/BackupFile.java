package de.lokaltreu.server.operations.backup;

import de.lokaltreu.api.wire.Json;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.jooq.DSLContext;
import org.jooq.impl.DSL;
import org.postgresql.PGConnection;

/** A backup that has been read to its last byte and found whole. */
public final class BackupFile {
    private final Path path;
    private final String passphrase;
    private final BackupEncryption encryption;
    private final BackupManifest manifest;

    private BackupFile(Path path, String passphrase, BackupEncryption encryption, BackupManifest manifest) {
        this.passphrase = passphrase;
        this.path = path;
        this.encryption = encryption;
        this.manifest = manifest;
    }

    /** An IOException means that the file cannot be opened at all. */
    public static BackupFile check(Path path, String typed) throws IOException, InvalidBackupException {
        Optional<String> printed = BackupPlan.asPrinted(typed).filter(form -> !form.equals(typed));
        try {
            return checkWith(path, typed);
        } catch (InvalidBackupException bad) {
            if (bad.reason() != InvalidBackupException.Reason.WRONG_PASSPHRASE || printed.isEmpty()) {
                throw bad;
            }
            return checkWith(path, printed.get());
        }
    }

    private static BackupFile checkWith(Path path, String passphrase) throws IOException, InvalidBackupException {
        BackupEncryption encryption =
                BackupEncryption.unlock(BackupEncryption.Content.SERVER, () -> Files.newInputStream(path), passphrase);

        try (InputStream file = new BufferedInputStream(Files.newInputStream(path))) {
            BackupManifest manifest;
            try {
                InputStream content = encryption.open(file);
                manifest = readManifest(new ZipInputStream(content));
                content.transferTo(OutputStream.nullOutputStream());
            } catch (IOException damaged) {
                throw new InvalidBackupException(InvalidBackupException.Reason.DAMAGED);
            }

            return new BackupFile(path, passphrase, encryption, manifest);
        }
    }

    private static BackupManifest readManifest(ZipInputStream zip) throws IOException {
        expect(zip, BackupManifest.ENTRY);
        return Json.MAPPER.readValue(zip.readAllBytes(), BackupManifest.class);
    }

    private static void expect(ZipInputStream zip, String name) throws IOException {
        ZipEntry entry = zip.getNextEntry();
        if (entry == null || !entry.getName().equals(name)) {
            throw new IOException("The backup lacks " + name);
        }
    }

    /** As it was when the file was written, however it has been typed. */
    public String passphrase() {
        return passphrase;
    }

    public BackupManifest manifest() {
        return manifest;
    }

    /** Into empty tables of the backup's own schema version. */
    void load(DSLContext sql, IntConsumer progress) throws IOException {
        List<String> rebuilding = new TableCatalog(sql).dropWhatCanBeRebuilt();
        manifest.auditPartitions().forEach(week -> sql.execute("CALL open_audit_week({0})", DSL.val(week)));
        try (InputStream file = new BufferedInputStream(
                        new ProgressMeter(Files.size(path), progress).counting(Files.newInputStream(path)));
                var zip = new ZipInputStream(encryption.open(file))) {
            readManifest(zip);

            for (BackupManifest.TableDump table : manifest.tables()) {
                expect(zip, table.entry());
                sql.connection(connection -> connection
                        .unwrap(PGConnection.class)
                        .getCopyAPI()
                        .copyIn("COPY " + table.quotedName() + " (" + table.quotedColumns() + ") FROM STDIN", zip));
            }
        }
        rebuilding.forEach(sql::execute);
        manifest.sequences().forEach((name, value) -> sql.fetch("SELECT setval(?::regclass, ?)", name, value));
        manifest.tables().forEach(table -> sql.execute("ANALYZE " + table.quotedName()));
    }
}
