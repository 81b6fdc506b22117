package de.lokaltreu.server.platform.tenants;

import static de.lokaltreu.server.schema.Tables.AUDIT_CHECKPOINTS;
import static de.lokaltreu.server.schema.Tables.AUDIT_ENTRIES;
import static de.lokaltreu.server.schema.Tables.AUDIT_FORMER_KEYS;
import static de.lokaltreu.server.schema.Tables.AUDIT_SEALS;
import static de.lokaltreu.server.schema.Tables.CARRIED_OVER_ENTRIES;
import static de.lokaltreu.server.schema.Tables.PLAN_CHANGES;
import static de.lokaltreu.server.schema.Tables.TENANTS;
import static de.lokaltreu.server.schema.Tables.WALLET_CHANGES;
import static de.lokaltreu.server.schema.Tables.WALLET_DEVICES;
import static de.lokaltreu.server.schema.Tables.WALLET_PASSES;

import de.lokaltreu.api.wire.CoreError;
import de.lokaltreu.server.kernel.live.LiveSignal;
import de.lokaltreu.server.kernel.live.Topic;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import de.lokaltreu.server.schema.DefaultSchema;
import java.util.Set;
import java.util.UUID;
import org.jooq.Field;
import org.jooq.Table;

/** Deletes a tenant's rows from every table there is, but for its audit log and what the operator's invoice needs. */
public final class EraseTenant {
    private static final Set<Table<?>> KEPT = Set.of(
            AUDIT_ENTRIES,
            AUDIT_SEALS,
            AUDIT_CHECKPOINTS,
            AUDIT_FORMER_KEYS,
            CARRIED_OVER_ENTRIES,
            PLAN_CHANGES,
            // These go once the phones have learned that their passes are void.
            WALLET_PASSES,
            WALLET_DEVICES,
            WALLET_CHANGES);

    private EraseTenant() {}

    public static void run(UnitOfWork work) {
        work.locks().tenant();
        work.sql()
                .update(TENANTS)
                .set(TENANTS.NAME, "")
                .setNull(TENANTS.LOGO_VERSION)
                .set(TENANTS.AREAS, new String[0])
                .setNull(TENANTS.MOVING_UNTIL)
                .setNull(TENANTS.MOVED_AT)
                .setNull(TENANTS.ARRIVING_SINCE)
                .setNull(TENANTS.FORMER_URL)
                .set(TENANTS.CLEAN_UP_HELD, false)
                .set(TENANTS.SUSPENDED_AT, work.now())
                .set(TENANTS.ERASED_AT, work.now())
                .execute();
        // Only now do append-only tables let go of their rows.
        deleteRowsExcept(work, Set.of());
        work.afterCommit()
                .signal(new LiveSignal.Dismiss(Topic.everyoneOf(work.tenantId()), CoreError.TENANT_SUSPENDED));
    }

    public static void deleteRowsExcept(UnitOfWork work, Set<Table<?>> spared) {
        for (Table<?> table : DefaultSchema.DEFAULT_SCHEMA.getTables()) {
            Field<UUID> tenantId = table.field("tenant_id", UUID.class);
            if (tenantId != null && !KEPT.contains(table) && !spared.contains(table)) {
                work.sql().deleteFrom(table).where(tenantId.eq(work.tenantId())).execute();
            }
        }
    }
}
