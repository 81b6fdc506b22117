package de.lokaltreu.server.kernel.transactions;

import de.lokaltreu.api.tenants.AreaName;
import de.lokaltreu.api.wire.None;
import de.lokaltreu.server.kernel.db.Database;
import de.lokaltreu.server.kernel.db.Transaction;
import de.lokaltreu.server.kernel.live.LiveEvents;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jooq.exception.DataAccessException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Runs work in a transaction: the action and its audit entries commit together, and live events and tasks follow. */
public final class Transactions {
    private static final Logger LOG = LoggerFactory.getLogger(Transactions.class);

    private final Database database;
    private final LiveEvents live;
    private final AfterCommitTasks tasks;
    private final Clock clock;
    private final AuditListener auditListener;
    private final AuditPartitions auditPartitions;

    public Transactions(
            Database database, LiveEvents live, AfterCommitTasks tasks, Clock clock, AuditListener auditListener) {
        this(database, live, tasks, clock, auditListener, new AuditPartitions());
    }

    private Transactions(
            Database database,
            LiveEvents live,
            AfterCommitTasks tasks,
            Clock clock,
            AuditListener auditListener,
            AuditPartitions auditPartitions) {
        this.auditListener = auditListener;
        this.database = database;
        this.live = live;
        this.tasks = tasks;
        this.clock = clock;
        this.auditPartitions = auditPartitions;
    }

    public <T> T run(AuditSource source, Function<UnitOfWork, T> action) {
        return run(database.begin(), source, action);
    }

    /** All its statements see the database as it was at the first. */
    public <T> T runOnSnapshot(AuditSource source, Function<UnitOfWork, T> action) {
        return run(database.beginSnapshot(), source, action);
    }

    private <T> T run(Transaction transaction, AuditSource source, Function<UnitOfWork, T> action) {
        try (transaction) {
            var work = new UnitOfWork(this, transaction, now(), source);
            T result = action.apply(work);
            work.commit();
            return result;
        } catch (DataAccessException failure) {
            database.disk().note(failure);
            throw failure;
        }
    }

    /** Work that the server starts itself. */
    public <T> T asSystem(Function<UnitOfWork, T> action) {
        return run(AuditSource.SERVER, work -> {
            work.actAs(Actor.SYSTEM);
            return action.apply(work);
        });
    }

    /** The server's own work within one tenant. */
    public void inTenant(UUID tenantId, Consumer<UnitOfWork> action) {
        fromTenant(tenantId, work -> {
            action.accept(work);
            return None.NONE;
        });
    }

    public <T> T fromTenant(UUID tenantId, Function<UnitOfWork, T> action) {
        return asSystem(work -> {
            work.holdOffMoves();
            work.enter(tenantId);
            return action.apply(work);
        });
    }

    /** A transaction for each tenant that lives here. One that fails holds up no other, and its failure is thrown at the end. */
    public void inEachTenant(Consumer<UnitOfWork> action) {
        inEachOf(asSystem(UnitOfWork::allTenants), action);
    }

    /** The same, whatever their {@link Presence}. */
    public void inEachStoredTenant(Consumer<UnitOfWork> action) {
        inEach(asSystem(UnitOfWork::allTenants), action);
    }

    public void inEachOf(List<UUID> tenantIds, Consumer<UnitOfWork> action) {
        inEach(tenantIds, work -> {
            if (work.presence() == Presence.HERE) {
                action.accept(work);
            }
        });
    }

    private void inEach(List<UUID> tenantIds, Consumer<UnitOfWork> action) {
        RuntimeException failure = null;
        for (UUID tenantId : tenantIds) {
            try {
                inTenant(tenantId, action);
            } catch (RuntimeException | Error e) {
                LOG.warn("A job failed for tenant {}: {}", tenantId, e.toString());
                failure = e instanceof RuntimeException unchecked ? unchecked : new IllegalStateException(e);
            }
        }
        if (failure != null) {
            throw failure;
        }
    }

    /** The same, for those that are not suspended and have this area on. */
    public void inEachTenantWith(AreaName area, Consumer<UnitOfWork> action) {
        inEachOf(
                asSystem(work -> work.sql()
                        .fetch("SELECT tenants_with_area(?)", area.key())
                        .getValues(0, UUID.class)),
                action);
    }

    <T> T readOnReplica(UnitOfWork primary, Function<UnitOfWork, T> reading) {
        Optional<Transaction> replica = database.beginOnReplica();
        if (replica.isPresent()) {
            try (Transaction there = replica.get()) {
                var reader = new UnitOfWork(this, there, primary.now(), AuditSource.SERVER);
                if (reader.tryEnter(primary.tenantId())) {
                    return reading.apply(reader);
                }
            } catch (DataAccessException e) {
                LOG.warn("The replica did not answer: {}", String.valueOf(e.getCause()));
            }
        }
        return reading.apply(primary);
    }

    PendingAuditEntries newAuditEntries(AuditSource source) {
        return new PendingAuditEntries(source, auditPartitions, auditListener);
    }

    AfterCommit newAfterCommit(Supplier<UUID> tenantInScope) {
        return new AfterCommit(live, tasks, tenantInScope);
    }

    /** Transactions with a clock that stands still. */
    public Transactions at(Instant moment) {
        return new Transactions(
                database, live, tasks, Clock.fixed(moment, ZoneOffset.UTC), auditListener, auditPartitions);
    }

    /** Cut to milliseconds, so that a time reads the same before and after it is stored. */
    public Instant now() {
        return Instant.ofEpochMilli(clock.millis());
    }
}
