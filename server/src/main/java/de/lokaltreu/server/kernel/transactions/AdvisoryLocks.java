package de.lokaltreu.server.kernel.transactions;

import static de.lokaltreu.server.kernel.db.batch.BatchedStatement.param;
import static de.lokaltreu.server.schema.Tables.TENANTS;

import de.lokaltreu.server.kernel.db.batch.BatchedStatement;
import java.util.UUID;
import org.jooq.Field;
import org.jooq.Record;
import org.jooq.impl.DSL;

/** The locks that a unit of work can take. Each is held until its transaction ends. */
public final class AdvisoryLocks {
    static final String MOVE = "move";

    private static final Field<Long> TENANT_KEY = DSL.field("tenant_key", Long.class);
    private static final Field<Integer> NAME_KEY = DSL.field("name_key", Integer.class);

    private static final BatchedStatement<Record> TENANT_SHARED =
            BatchedStatement.command(DSL.query("SELECT pg_advisory_xact_lock_shared({0})", param(TENANT_KEY)));
    private static final BatchedStatement<Record> GLOBAL =
            BatchedStatement.command(DSL.query("SELECT pg_advisory_xact_lock({0}, 0)", param(NAME_KEY)));
    private static final BatchedStatement<Record> GLOBAL_SHARED =
            BatchedStatement.command(DSL.query("SELECT pg_advisory_xact_lock_shared({0}, 0)", param(NAME_KEY)));

    private final UnitOfWork work;

    AdvisoryLocks(UnitOfWork work) {
        this.work = work;
    }

    /** Keeps out all other work that locks this tenant. */
    public void tenant() {
        work.sql().execute("SELECT pg_advisory_xact_lock(?)", keyOf(work.tenantId()));
    }

    /** Waits for all work that may write in this tenant, keeps further work out, and reads the tenant anew. */
    public void forMove() {
        named(MOVE);
        // A claim has this lock in place of the other.
        tenant();
        work.tenant().from(work.sql().fetchSingle(TENANTS));
    }

    /** Keeps out work that wants the tenant to itself. */
    public void tenantShared() {
        work.queue(TENANT_SHARED).bind(TENANT_KEY, keyOf(work.tenantId())).execute();
    }

    /** Keeps out this tenant's other work that locks the same name. */
    public void named(String name) {
        work.sql()
                .execute(
                        "SELECT pg_advisory_xact_lock(?, ?)",
                        name.hashCode(),
                        work.tenantId().hashCode());
    }

    /** Keeps out the work of all tenants that locks the same name. */
    public void acrossTenants(String name) {
        work.queue(GLOBAL).bind(NAME_KEY, name.hashCode()).execute();
    }

    /** Keeps out only the work that calls {@link #acrossTenants} for this name. */
    public void acrossTenantsShared(String name) {
        work.queue(GLOBAL_SHARED).bind(NAME_KEY, name.hashCode()).execute();
    }

    static long keyOf(UUID tenantId) {
        return tenantId.getLeastSignificantBits();
    }
}
