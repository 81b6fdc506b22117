package de.lokaltreu.server.operations.moves;

import static de.lokaltreu.server.schema.Tables.ACCOUNTS;
import static de.lokaltreu.server.schema.Tables.IDEMPOTENCY_RECORDS;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import de.lokaltreu.api.wire.Json;
import de.lokaltreu.server.kernel.crypto.Secrets;
import de.lokaltreu.server.kernel.files.StreamedFile;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import de.lokaltreu.server.operations.backup.BackupEncryption;
import de.lokaltreu.server.operations.backup.BackupPlan;
import de.lokaltreu.server.platform.audit.AuditLogTransfer;
import de.lokaltreu.server.platform.tenants.CurrentTenant;
import de.lokaltreu.server.schema.tables.records.AccountsRecord;
import de.lokaltreu.server.schema.tables.records.TenantsRecord;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.net.URI;
import java.util.HexFormat;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.jooq.Field;
import org.jooq.QueryPart;
import org.jooq.Table;
import org.jooq.impl.DSL;

/**
 * Writes the tenant in scope into an encrypted zip file: the manifest, and then each table as JSON arrays of about a
 * megabyte. The work must run on a snapshot.
 */
public final class ExportTenant {

    private static final int BATCH_CHARACTERS = 1024 * 1024;
    private static final int ROWS_AT_A_TIME = 2000;
    private static final int LARGE_ROWS_AT_A_TIME = 50;

    /** A larger one is a download, which a retry can read anew. */
    private static final int LARGEST_STORED_ANSWER = 64 * 1024;

    private final MovingData data;
    private final AuditLogTransfer auditLog;
    private final int schemaVersion;

    public ExportTenant(MovingData data, AuditLogTransfer auditLog, int schemaVersion) {
        this.data = data;
        this.auditLog = auditLog;
        this.schemaVersion = schemaVersion;
    }

    public StreamedFile run(UnitOfWork work, String passphrase, Optional<URI> serverUrl, Optional<String> releaseCode) {
        data.requireMovable(work);
        TenantManifest manifest = manifest(work, serverUrl, releaseCode);
        BackupEncryption encryption = BackupEncryption.lockedBy(
                BackupEncryption.Content.TENANT,
                BackupPlan.asPrinted(passphrase).orElse(passphrase));
        return new StreamedFile("application/octet-stream", target -> {
            try (var zip = new ZipOutputStream(new BufferedOutputStream(encryption.seal(target), 64 * 1024))) {
                zip.setLevel(Deflater.BEST_SPEED);
                zip.putNextEntry(new ZipEntry(TenantManifest.ENTRY));
                zip.write(Json.MAPPER.writeValueAsBytes(manifest));
                for (Table<?> table : data.tables()) {
                    writeRows(work, table, zip);
                }
            }
        });
    }

    private TenantManifest manifest(UnitOfWork work, Optional<URI> serverUrl, Optional<String> releaseCode) {
        TenantsRecord tenant = work.tenant();
        AccountsRecord owner = work.sql()
                .fetchSingle(
                        ACCOUNTS,
                        ACCOUNTS.EMAIL.eq(CurrentTenant.ownersEmail(work).orElseThrow()));
        return new TenantManifest(
                schemaVersion,
                work.now(),
                serverUrl.map(URI::toString).orElse(null),
                new TenantManifest.Settings(
                        tenant.getId(),
                        tenant.getName(),
                        tenant.getAccentColor(),
                        tenant.getLogoVersion(),
                        tenant.getTimeZone(),
                        CurrentTenant.areas(work),
                        tenant.getCreatedAt()),
                new TenantManifest.Owner(
                        owner.getId(), owner.getEmail(), owner.getPasswordHash(), owner.getCreatedAt()),
                data.tables().stream()
                        .map(table -> new TenantManifest.Columns(
                                table.getName(),
                                table.fieldStream().map(Field::getName).toList()))
                        .toList(),
                auditLog.describe(work),
                data.totals(work),
                releaseCode
                        .map(code -> HexFormat.of().formatHex(Secrets.hash(code)))
                        .orElse(null));
    }

    private static void writeRows(UnitOfWork work, Table<?> table, ZipOutputStream zip) throws IOException {
        boolean hasBytes = table.fieldStream().anyMatch(field -> field.getType() == byte[].class);
        try (var rows = work.sql()
                .resultQuery("SELECT json_strip_nulls(to_json(moving))::text FROM ({0}) moving", rowsOf(table))
                .fetchSize(hasBytes ? LARGE_ROWS_AT_A_TIME : ROWS_AT_A_TIME)
                .fetchLazy()) {
            for (int number = 1; rows.hasNext(); number++) {
                var batch = new StringJoiner(",\n", "[", "]");
                while (rows.hasNext() && batch.length() < BATCH_CHARACTERS) {
                    batch.add(requireNonNull(rows.fetchNext()).get(0, String.class));
                }
                zip.putNextEntry(new ZipEntry(table.getName() + "/" + number + ".json"));
                zip.write(batch.toString().getBytes(UTF_8));
            }
        }
    }

    private static QueryPart rowsOf(Table<?> table) {
        if (AuditLogTransfer.TABLES.contains(table)) {
            return AuditLogTransfer.rowsOf(table);
        }
        return DSL.selectFrom(table)
                .where(
                        table.equals(IDEMPOTENCY_RECORDS)
                                ? DSL.condition("octet_length(answer) <= {0}", DSL.inline(LARGEST_STORED_ANSWER))
                                : DSL.noCondition())
                // A row that refers to another of its table comes after it.
                .orderBy(table.getReferencesTo(table).stream()
                        .map(reference -> reference.getFields().get(0).asc().nullsFirst())
                        .toList());
    }
}
