package de.lokaltreu.server.kernel.transactions;

import static java.util.Objects.requireNonNull;

import de.lokaltreu.api.audit.AuditAction;
import de.lokaltreu.server.kernel.db.Transaction;
import de.lokaltreu.server.kernel.db.batch.BatchedStatement;
import de.lokaltreu.server.kernel.db.batch.Deferred;
import de.lokaltreu.server.kernel.db.batch.QueuedStatement;
import de.lokaltreu.server.kernel.errors.Refusal;
import de.lokaltreu.server.schema.tables.records.AuditEntriesRecord;
import de.lokaltreu.server.schema.tables.records.TenantsRecord;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import org.jooq.CheckReturnValue;
import org.jooq.DSLContext;
import org.jooq.Record;
import org.jooq.TableRecord;
import org.jooq.impl.DSL;
import org.jspecify.annotations.Nullable;

/** One database transaction, with the moment at which it began, its tenant and its actor. */
public final class UnitOfWork {
    /** Stands for the tenant of what belongs to none. */
    public static final UUID NO_TENANT = new UUID(0, 0);

    private static final BatchedStatement<Record> PLAN_EACH_QUERY = BatchedStatement.command(
            DSL.query(
                    "SELECT set_config('plan_cache_mode', 'force_custom_plan', true), set_config('enable_seqscan', 'on', true)"));

    private final Transactions transactions;
    private final Transaction transaction;
    private final Instant now;
    private final TenantScope scope;
    private final PendingAuditEntries auditEntries;
    private final AfterCommit afterCommit;
    private Actor actor = Actor.ANONYMOUS;

    UnitOfWork(Transactions transactions, Transaction transaction, Instant now, AuditSource source) {
        this.transactions = transactions;
        this.transaction = transaction;
        this.now = now;
        this.scope = new TenantScope(transaction.queue());
        this.auditEntries = transactions.newAuditEntries(source);
        this.afterCommit = transactions.newAfterCommit(this::tenantId);
    }

    public DSLContext sql() {
        return transaction.sql();
    }

    /** Goes with the next round trip, at the latest that of the commit. */
    public void insert(TableRecord<?> row) {
        transaction.queue().insert(row);
    }

    /** Statements that are queued before any of their results is read take one round trip together. */
    @CheckReturnValue
    public <R extends Record> QueuedStatement<R> queue(BatchedStatement<R> statement) {
        return transaction.queue().prepare(statement);
    }

    /** For queries whose best plan depends on their values, such as lists with filters. Holds until the commit. */
    public void planEachQuery() {
        queue(PLAN_EACH_QUERY).execute();
    }

    /** Reads on the replica, which may be a little behind. Where there is none, or it fails or lacks the tenant, reads here. */
    public <T> T onReplica(Function<UnitOfWork, T> reading) {
        return transactions.readOnReplica(this, reading);
    }

    public AdvisoryLocks locks() {
        return new AdvisoryLocks(this);
    }

    /** Scopes all further statements to a tenant. False, with nothing in scope, if there is none with this id. */
    public boolean tryEnter(UUID tenantId) {
        return scope.enter(tenantId);
    }

    public void enter(UUID tenantId) {
        if (!tryEnter(tenantId)) {
            throw Refusal.notFound();
        }
    }

    /**
     * Enters a tenant with {@link AdvisoryLocks#tenantShared}, and reads it once that lock is held. The result says
     * whether it exists, and must be read before {@link #tenant}.
     */
    public Deferred<Boolean> enterWithSharedLock(UUID tenantId) {
        return scope.enterWithSharedLock(tenantId);
    }

    /** Erased ones too. */
    public List<UUID> allTenants() {
        return sql().fetch("SELECT all_tenants()").getValues(0, UUID.class);
    }

    public Optional<TenantsRecord> enteredTenant() {
        return scope.tenant();
    }

    public TenantsRecord tenant() {
        return scope.tenant().orElseThrow(() -> new IllegalStateException("No tenant was entered"));
    }

    public UUID tenantId() {
        return tenant().getId();
    }

    public Presence presence() {
        return Presence.of(tenant(), now);
    }

    /** For work that may write. A move then waits for it, and so leaves none of its changes behind. */
    public void holdOffMoves() {
        scope.holdOffMoves();
    }

    public Instant now() {
        return now;
    }

    public ZoneId zone() {
        return ZoneId.of(tenant().getTimeZone());
    }

    public LocalDate today() {
        return LocalDate.ofInstant(now, zone());
    }

    public Instant startOfMonth() {
        return today().withDayOfMonth(1).atStartOfDay(zone()).toInstant();
    }

    public Actor actor() {
        return actor;
    }

    public UUID actorId() {
        return requireNonNull(actor.id(), "Nobody was identified");
    }

    public void actAs(Actor actor) {
        this.actor = actor;
    }

    /** Logs a success in the current tenant. The entry is written with the commit, and can be added to until then. */
    public AuditEntriesRecord audit(AuditAction action, @Nullable UUID target) {
        return auditEntries.add(this, action, target);
    }

    public AfterCommit afterCommit() {
        return afterCommit;
    }

    void commit() {
        auditEntries.write(this);
        transaction.commit();
        afterCommit.committed();
    }
}
