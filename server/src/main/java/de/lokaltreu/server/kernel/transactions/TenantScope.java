package de.lokaltreu.server.kernel.transactions;

import static de.lokaltreu.server.kernel.db.batch.BatchedStatement.param;
import static de.lokaltreu.server.schema.Tables.TENANTS;

import de.lokaltreu.server.kernel.db.batch.BatchedStatement;
import de.lokaltreu.server.kernel.db.batch.Deferred;
import de.lokaltreu.server.kernel.db.batch.QueuedStatement;
import de.lokaltreu.server.kernel.db.batch.StatementQueue;
import de.lokaltreu.server.schema.tables.records.TenantsRecord;
import java.util.Optional;
import java.util.UUID;
import org.jooq.Field;
import org.jooq.Record;
import org.jooq.impl.DSL;
import org.jspecify.annotations.Nullable;

/** The tenant whose rows row-level security shows to a transaction. */
final class TenantScope {
    private static final Field<String> TENANT_ID = DSL.field("tenant_id", String.class);
    private static final Field<Long> LOCK_KEY = DSL.field("lock_key", Long.class);

    private static final Field<Integer> TENANT_HASH = DSL.field("tenant_hash", Integer.class);
    private static final BatchedStatement<Record> ENTER =
            BatchedStatement.command(DSL.query("SELECT set_config('lokaltreu.tenant', {0}, true)", param(TENANT_ID)));
    private static final BatchedStatement<Record> ENTER_AND_LOCK = BatchedStatement.command(DSL.query(
            "SELECT set_config('lokaltreu.tenant', {0}, true), pg_advisory_xact_lock_shared({1})",
            param(TENANT_ID), param(LOCK_KEY)));
    private static final BatchedStatement<Record> ENTER_AND_HOLD_OFF_MOVES = BatchedStatement.command(DSL.query(
            "SELECT set_config('lokaltreu.tenant', {0}, true), pg_advisory_xact_lock_shared({1}, {2})",
            param(TENANT_ID), DSL.inline(AdvisoryLocks.MOVE.hashCode()), param(TENANT_HASH)));
    private static final BatchedStatement<TenantsRecord> VISIBLE_TENANT =
            BatchedStatement.returning(TENANTS, DSL.selectFrom(TENANTS));

    private final StatementQueue queue;
    private @Nullable TenantsRecord tenant;
    private boolean holdsOffMoves;

    TenantScope(StatementQueue queue) {
        this.queue = queue;
    }

    Optional<TenantsRecord> tenant() {
        return Optional.ofNullable(tenant);
    }

    void holdOffMoves() {
        holdsOffMoves = true;
    }

    boolean enter(UUID tenantId) {
        if (tenant != null && tenant.getId().equals(tenantId)) {
            return true;
        }
        QueuedStatement<Record> entering = holdsOffMoves
                ? queue.prepare(ENTER_AND_HOLD_OFF_MOVES).bind(TENANT_HASH, tenantId.hashCode())
                : queue.prepare(ENTER);
        entering.bind(TENANT_ID, tenantId.toString()).execute();
        return readTenant().get();
    }

    Deferred<Boolean> enterWithSharedLock(UUID tenantId) {
        queue.prepare(ENTER_AND_LOCK)
                .bind(TENANT_ID, tenantId.toString())
                .bind(LOCK_KEY, AdvisoryLocks.keyOf(tenantId))
                .execute();
        return readTenant();
    }

    private Deferred<Boolean> readTenant() {
        return queue.prepare(VISIBLE_TENANT).fetchOptional().map(found -> {
            tenant = found.orElse(null);
            return found.isPresent();
        });
    }
}
