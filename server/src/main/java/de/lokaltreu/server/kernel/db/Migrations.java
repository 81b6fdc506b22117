package de.lokaltreu.server.kernel.db;

import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;
import org.flywaydb.core.api.MigrationInfo;
import org.flywaydb.core.api.MigrationInfoService;
import org.flywaydb.core.api.MigrationState;
import org.flywaydb.core.api.configuration.FluentConfiguration;
import org.jooq.DSLContext;
import org.jooq.impl.DSL;
import org.jooq.tools.jdbc.DefaultConnection;
import org.jooq.tools.jdbc.SingleConnectionDataSource;

/**
 * Brings a schema up to date, or to the version of a backup, in one transaction. So a power cut leaves all of it or
 * nothing, and a pooler cannot change the connection under it.
 */
public final class Migrations {
    static final String LATEST = "latest";

    /** The number of the last file in {@code db/migration}. A test keeps it so. */
    static final int CURRENT = 29;

    /** Migrations up to this one came with the first release. An empty schema below it is a first start that was cut off. */
    static final int FIRST_RELEASE = 16;

    private static final int MOST_ATTEMPTS = 60;
    private static final Duration PAUSE = Duration.ofMillis(500);
    private static final Set<String> MET_A_LOCK = Set.of("55P03", "40P01");
    /** A table, column, function or other object. */
    private static final Set<String> EXISTS_ALREADY = Set.of("42P07", "42701", "42723", "42710");

    private final DataSource owner;
    private final String[] locations;

    Migrations(DataSource owner) {
        this(owner, "db/migration");
    }

    Migrations(DataSource owner, String... locations) {
        this.owner = owner;
        this.locations = locations;
    }

    /** {@code beforeUpgrade} runs only if there is earlier data whose schema is about to change. */
    void upTo(String version, Runnable beforeUpgrade) {
        boolean backedUp = false;
        boolean nextIsUnrecorded = false;
        for (int attempt = 1; ; attempt++) {
            boolean cutOff = false;
            try (AdvisoryLock lock = AdvisoryLock.acquire(owner, Database.Turn.UPGRADE.key())) {
                Flyway flyway = flywayIn(lock).target(version).load();
                MigrationInfoService info = flyway.info();
                refuseNewerData(info);
                if (info.pending().length > 0 && !backedUp) {
                    cutOff = info.applied().length < FIRST_RELEASE && !hasTenants(lock.sql());
                    if (!cutOff) {
                        beforeUpgrade.run();
                        backedUp = true;
                    }
                }
                // While a migration waits for a table, every request for that table queues behind it. So it gives up
                // soon, and tries again.
                lock.sql().execute("SET LOCAL lock_timeout = '500ms'");
                if (nextIsUnrecorded) {
                    flywayIn(lock)
                            .target("next")
                            .skipExecutingMigrations(true)
                            .load()
                            .migrate();
                }
                flyway.migrate();
                // Flyway sets both for the session.
                lock.sql().execute("RESET ROLE; RESET search_path");
                lock.commit();
                return;
            } catch (FlywayException e) {
                if (cutOff && !nextIsUnrecorded && hasState(e, EXISTS_ALREADY)) {
                    // The first release recorded a migration only after committing it, and was cut off between the two.
                    nextIsUnrecorded = true;
                } else if (attempt < MOST_ATTEMPTS && hasState(e, MET_A_LOCK)) {
                    LockSupport.parkNanos(PAUSE.toNanos());
                } else {
                    throw e;
                }
            }
        }
    }

    private FluentConfiguration flywayIn(AdvisoryLock lock) {
        return Flyway.configure()
                .dataSource(new SingleConnectionDataSource(new NeverCommitting(lock.connection())))
                .locations(locations);
    }

    private static void refuseNewerData(MigrationInfoService info) {
        for (MigrationInfo applied : info.applied()) {
            if (applied.getState() == MigrationState.FUTURE_SUCCESS) {
                throw new NewerSchemaException(applied.getVersion().getVersion());
            }
        }
    }

    private static boolean hasTenants(DSLContext sql) {
        return sql.fetchValue("SELECT to_regclass('tenants')::text") != null && sql.fetchExists(DSL.table("tenants"));
    }

    private static boolean hasState(Throwable failure, Set<String> states) {
        return (failure instanceof SQLException refused && states.contains(String.valueOf(refused.getSQLState())))
                || (failure.getCause() != null && hasState(failure.getCause(), states));
    }

    /** Flyway would commit each migration by itself, and apart from the row that records it. */
    private static final class NeverCommitting extends DefaultConnection {
        NeverCommitting(Connection connection) {
            super(connection);
        }

        @Override
        public void setAutoCommit(boolean autoCommit) {}

        @Override
        public void commit() {}

        @Override
        public void close() {}
    }

    /** Spares most starts Flyway, which would read every migration to find this out. */
    static boolean isCurrent(DSLContext owner) {
        return owner.fetchValue("SELECT to_regclass('flyway_schema_history')::text") != null
                && lastApplied(owner) == CURRENT;
    }

    public static int lastApplied(DSLContext owner) {
        return owner.fetchSingle("SELECT coalesce(max(version::int), 0) FROM flyway_schema_history WHERE success")
                .get(0, Integer.class);
    }
}
