package de.lokaltreu.server.kernel.db;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import java.util.Optional;
import java.util.function.Consumer;
import javax.sql.DataSource;
import org.jooq.DSLContext;
import org.jooq.SQLDialect;
import org.jooq.conf.Settings;
import org.jooq.impl.DSL;
import org.jspecify.annotations.Nullable;

/** A migrated PostgreSQL, with one pool for requests and a small one for the schema's owner. */
public final class Database implements AutoCloseable {
    private static final Settings SETTINGS =
            new Settings().withExecuteLogging(false).withFetchWarnings(false);

    static {
        System.setProperty("org.jooq.no-logo", "true");
        System.setProperty("org.jooq.no-tips", "true");
    }

    private final HikariDataSource owner;
    private final RequestConnectionPool requests;
    private final RunningPrograms programs;
    private final DiskFullProbe disk;
    private final int schemaVersion;

    private volatile @Nullable RequestConnectionPool replica;

    private Database(DatabaseAddress address, HikariDataSource owner, boolean behindPooler) {
        this.owner = owner;
        programs = new RunningPrograms(asOwner());
        disk = new DiskFullProbe(asOwner());
        schemaVersion = Migrations.lastApplied(asOwner());
        HikariConfig config = RequestConnectionPool.config(address, "requests");
        requests = behindPooler
                ? RequestConnectionPool.withoutSessions(config)
                : RequestConnectionPool.withSessions(config, programs.connectionName());
    }

    /** Work that one program at a time does on a database. */
    public enum Turn {
        UPGRADE,
        BACKUP;

        AdvisoryLock.Key key() {
            return new AdvisoryLock.Key(2, name().hashCode());
        }
    }

    /** {@code beforeUpgrade} sees the earlier schema as its owner. If it fails, nothing is changed. */
    public static Database open(DatabaseAddress address, Consumer<DSLContext> beforeUpgrade) {
        HikariConfig ownerPool = RequestConnectionPool.config(address, "owner");
        ownerPool.setMaximumPoolSize(6);
        ownerPool.setMinimumIdle(0);
        var owner = new HikariDataSource(ownerPool);
        Runnable cleanUp = owner::close;
        try {
            boolean behindPooler = PoolerProbe.findsPooler(owner);
            if (behindPooler) {
                PoolerProbe.requireTwoConnections(owner);
            }
            SchemaReplacement.undoIfUnfinished(owner);
            DSLContext asOwner = DSL.using(owner, SQLDialect.POSTGRES, SETTINGS);
            if (!Migrations.isCurrent(asOwner)) {
                new Migrations(owner).upTo(Migrations.LATEST, () -> beforeUpgrade.accept(asOwner));
            }
            var database = new Database(address, owner, behindPooler);
            cleanUp = database::close;
            database.requireRowLevelSecurity();
            if (behindPooler) {
                database.programs.startHeartbeat();
            }
            return database;
        } catch (RuntimeException e) {
            cleanUp.run();
            throw e;
        }
    }

    /** The role may have been made or changed by someone else. */
    private void requireRowLevelSecurity() {
        try (Transaction request = begin()) {
            if (!Boolean.TRUE.equals(request.sql().fetchValue("SELECT row_security_active('tenants')"))) {
                throw new UnsuitableDatabaseException(UnsuitableDatabaseException.Reason.ROLE_SEES_ALL_TENANTS);
            }
        }
    }

    /** A transaction under row-level security. It takes a connection at its first statement. */
    public Transaction begin() {
        return new Transaction(requests, SETTINGS);
    }

    public Transaction beginSnapshot() {
        return new Transaction(requests, requests.openingOfSnapshot(), SETTINGS);
    }

    /** The last migration. */
    public int schemaVersion() {
        return schemaVersion;
    }

    /** It need not be there yet, so it cannot be asked whether it is a pooler, and is treated as one. */
    public void readFrom(DatabaseAddress address) {
        if (replica == null) {
            HikariConfig config = RequestConnectionPool.config(address, "replica");
            config.setInitializationFailTimeout(-1);
            replica = RequestConnectionPool.withoutSessions(config);
        }
    }

    public Optional<Transaction> beginOnReplica() {
        return Optional.ofNullable(replica).map(pool -> new Transaction(pool, SETTINGS));
    }

    public int waitingRequests() {
        return requests.queue();
    }

    /** For changes to the schema. Row-level security does not apply, and each statement commits. */
    public DSLContext asOwner() {
        return DSL.using(owner, SQLDialect.POSTGRES, SETTINGS);
    }

    /** Does nothing while another program has the turn. */
    public void unlessHeld(Turn turn, Runnable action) {
        AdvisoryLock.tryAcquire(owner, turn.key()).ifPresent(lock -> {
            try (lock) {
                action.run();
            }
        });
    }

    /** Whether another Lokaltreu program is connected. Behind a pooler, finding out can take 20 seconds. */
    public boolean hasOtherUsers() {
        return programs.othersExist();
    }

    public DiskFullProbe disk() {
        return disk;
    }

    public SchemaReplacement replaceSchema() {
        return new SchemaReplacement(owner, requests);
    }

    /** For db-scheduler, whose table belongs to no tenant. */
    public DataSource forScheduler() {
        return owner;
    }

    @Override
    public void close() {
        Optional.ofNullable(replica).ifPresent(RequestConnectionPool::close);
        requests.close();
        programs.close();
        owner.close();
    }
}
