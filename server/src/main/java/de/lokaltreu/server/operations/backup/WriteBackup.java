package de.lokaltreu.server.operations.backup;

import static de.lokaltreu.server.schema.Tables.AUDIT_SEALS;

import de.lokaltreu.api.wire.Json;
import de.lokaltreu.server.kernel.db.Database;
import de.lokaltreu.server.kernel.db.Migrations;
import de.lokaltreu.server.platform.audit.SealFolder;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Clock;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.jooq.DSLContext;
import org.postgresql.PGConnection;

/** Writes one consistent snapshot of everything into an encrypted file, while the counter goes on. */
public final class WriteBackup {
    static final String DRAFT = ".lokaltreu-draft";

    private final DSLContext owner;
    private final SealFolder seal;
    private final Clock clock;

    public WriteBackup(Database database, SealFolder seal, Clock clock) {
        this(database.asOwner(), seal, clock);
    }

    /** For a schema that has not been brought up to date. */
    public WriteBackup(DSLContext owner, SealFolder seal, Clock clock) {
        this.owner = owner;
        this.seal = seal;
        this.clock = clock;
    }

    /** An external database says nothing of where its server's data folder is. */
    public boolean lacksSealKey() {
        return seal.files().isEmpty() && owner.fetchExists(AUDIT_SEALS);
    }

    /** The file gets its name only once it is whole and on the disk. Progress runs from 0 to 100. */
    public void to(Path file, String passphrase, IntConsumer progress) throws IOException {
        Path draft = Files.createTempFile(file.toAbsolutePath().getParent(), DRAFT, null);
        try {
            try (var zip = new ZipOutputStream(BackupEncryption.lockedBy(
                            BackupEncryption.Content.SERVER,
                            BackupPlan.asPrinted(passphrase).orElse(passphrase))
                    .seal(new BufferedOutputStream(Files.newOutputStream(draft))))) {
                zip.setLevel(Deflater.BEST_SPEED);
                writeSnapshot(zip, progress);
            }
            try (var written = FileChannel.open(draft, StandardOpenOption.WRITE)) {
                written.force(true);
            }
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
            progress.accept(100);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    private void writeSnapshot(ZipOutputStream zip, IntConsumer progress) {
        // Read first, so that no chain is said to end later than the snapshot shows.
        Map<String, String> sealFiles = seal.files();
        owner.transaction(snapshot -> {
            DSLContext sql = snapshot.dsl();
            // With row security off, a policy that would hide rows is an error instead.
            sql.execute(
                    "SET TRANSACTION ISOLATION LEVEL REPEATABLE READ, READ ONLY; SET LOCAL row_security = off; LOCK audit_entries IN ACCESS SHARE MODE");
            var catalog = new TableCatalog(sql);
            var manifest = new BackupManifest(
                    clock.instant(),
                    Migrations.lastApplied(sql),
                    catalog.tables(),
                    catalog.auditPartitions(),
                    catalog.sequences(),
                    sealFiles);
            zip.putNextEntry(new ZipEntry(BackupManifest.ENTRY));
            zip.write(Json.MAPPER.writeValueAsBytes(manifest));
            // As text a row is about as long as on disk, which is near enough for a progress bar.
            var meter = new ProgressMeter(
                    manifest.tables().stream().mapToLong(catalog::sizeOf).sum(), progress);
            for (BackupManifest.TableDump table : manifest.tables()) {
                zip.putNextEntry(new ZipEntry(table.entry()));
                var rows = new BufferedOutputStream(meter.counting(zip), 64 * 1024);
                sql.connection(connection -> connection
                        .unwrap(PGConnection.class)
                        .getCopyAPI()
                        .copyOut(
                                "COPY (SELECT " + table.quotedColumns() + " FROM " + table.quotedName() + ") TO STDOUT",
                                rows));
                rows.flush();
            }
        });
    }
}
