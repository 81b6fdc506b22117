package de.lokaltreu.server.operations.moves;

import de.lokaltreu.api.accounts.Registration;
import de.lokaltreu.api.moves.MoveTotals;
import de.lokaltreu.api.tenants.AreaName;
import de.lokaltreu.api.tenants.Tenant;
import de.lokaltreu.api.wire.Text;
import de.lokaltreu.server.platform.audit.AuditLogTransfer;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * The first entry of a tenant's file. Owners keep such files as copies, so no field's name changes. It has no plan and no
 * suspension, since those are the receiving server's to decide.
 *
 * @param serverUrl the public address of the server that wrote it
 * @param releaseHash of the code that opens the tenant on the new server; absent in a file that is imported by hand
 */
public record TenantManifest(
        int schemaVersion,
        Instant madeAt,
        @Text(max = 300) @Nullable String serverUrl,
        Settings tenant,
        Owner owner,
        List<Columns> tables,
        AuditLogTransfer.Evidence audit,
        MoveTotals totals,
        @Text(max = 64, pattern = "[0-9a-f]{64}") @Nullable String releaseHash) {

    static final String ENTRY = "manifest.json";

    public record Settings(
            UUID id,
            @Text(min = 0, max = Tenant.MAX_NAME) String name,
            @Text(max = 7, pattern = "#[0-9a-f]{6}") String accentColor,
            @Text(max = 16, pattern = "[0-9a-f]+") @Nullable String logoVersion,
            @Text(max = 64) String timeZone,
            List<AreaName> areas,
            Instant createdAt) {}

    public record Owner(
            UUID id,
            @Text(max = 254, pattern = Registration.EMAIL) String email,
            @Text(max = 200) String passwordHash,
            Instant createdAt) {}

    /** A column that the file lacks, because it is older, gets its default. */
    public record Columns(
            @Text(max = 63) String table, @Text(max = 63) List<String> names) {}
}
