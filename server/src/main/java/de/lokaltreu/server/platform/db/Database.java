package de.lokaltreu.server.platform.db;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import de.lokaltreu.server.platform.secrets.Ids;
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
    private final Pool requests;

    private volatile @Nullable Pool replica;

    private Database(HikariDataSource owner, Pool requests) {
        this.owner = owner;
        this.requests = requests;
    }

    /** Work that one program at a time does on a database. */
    public enum Turn {
        UPGRADE,
        BACKUP
    }

    /** {@code beforeUpgrade} sees the earlier schema as its owner. If it fails, nothing is changed. */
    public static Database open(DatabaseAddress address, Consumer<DSLContext> beforeUpgrade) {
        String program = "lokaltreu " + Ids.next();
        HikariConfig ownerPool = Pool.config(address, program, "owner");
        ownerPool.setMaximumPoolSize(6);
        ownerPool.setMinimumIdle(0);
        var owner = new HikariDataSource(ownerPool);
        try {
            Replacement.undoIfUnfinished(owner);
            holding(
                    owner,
                    "pg_advisory_lock",
                    Turn.UPGRADE,
                    () -> new Migrations(owner)
                            .upTo(
                                    Migrations.LATEST,
                                    () -> beforeUpgrade.accept(DSL.using(owner, SQLDialect.POSTGRES, SETTINGS))));
            return new Database(owner, new Pool(Pool.config(address, program, "requests")));
        } catch (RuntimeException e) {
            owner.close();
            throw e;
        }
    }

    /** A transaction under row-level security. It takes a connection at its first statement. */
    public Transaction begin() {
        return new Transaction(requests, SETTINGS);
    }

    /** It need not be there yet. */
    public void readFrom(DatabaseAddress address) {
        if (replica == null) {
            HikariConfig config = Pool.config(address, "lokaltreu replica", "replica");
            config.setInitializationFailTimeout(-1);
            replica = new Pool(config);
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
        holding(owner, "pg_try_advisory_lock", turn, action);
    }

    private static void holding(DataSource owner, String lockFunction, Turn turn, Runnable action) {
        String key = "(2, " + turn.name().hashCode() + ")";
        DSL.using(owner, SQLDialect.POSTGRES, SETTINGS).connection(connection -> {
            DSLContext session = DSL.using(connection, SQLDialect.POSTGRES, SETTINGS);
            if (!Boolean.FALSE.equals(session.fetchValue("SELECT " + lockFunction + key))) {
                try {
                    action.run();
                } finally {
                    session.execute("SELECT pg_advisory_unlock" + key);
                }
            }
        });
    }

    /** Whether another Lokaltreu program is connected. */
    public boolean hasOtherUsers() {
        return asOwner()
                .fetchExists(
                        DSL.table("pg_stat_activity"),
                        DSL.condition(
                                "datname = current_database() AND application_name LIKE 'lokaltreu %' AND application_name <> current_setting('application_name')"));
    }

    public Replacement replaceSchema() {
        return new Replacement(owner, requests);
    }

    /** For db-scheduler, whose table belongs to no tenant. */
    public DataSource forScheduler() {
        return owner;
    }

    @Override
    public void close() {
        Optional.ofNullable(replica).ifPresent(Pool::close);
        requests.close();
        owner.close();
    }
}
