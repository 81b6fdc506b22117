package de.lokaltreu.server.platform.db;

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
import org.flywaydb.core.api.callback.BaseCallback;
import org.flywaydb.core.api.callback.Context;
import org.flywaydb.core.api.callback.Event;
import org.jooq.SQLDialect;
import org.jooq.impl.DSL;

/** Brings a schema up to date, or to the version of a backup. */
final class Migrations {
    static final String LATEST = "latest";

    private static final int MOST_ATTEMPTS = 60;
    private static final Duration PAUSE = Duration.ofMillis(500);

    private final DataSource owner;
    private final String[] locations;

    Migrations(DataSource owner) {
        this(owner, "db/migration");
    }

    Migrations(DataSource owner, String... locations) {
        this.owner = owner;
        this.locations = locations;
    }

    /** {@code beforeUpgrade} runs only if there is an earlier schema that is about to change. */
    void upTo(String version, Runnable beforeUpgrade) {
        Flyway flyway = Flyway.configure()
                .dataSource(owner)
                .locations(locations)
                .target(version)
                .callbacks(new GiveWay())
                .load();
        MigrationInfoService info = flyway.info();
        for (MigrationInfo applied : info.applied()) {
            if (applied.getState() == MigrationState.FUTURE_SUCCESS) {
                throw new NewerData(applied.getVersion().getVersion());
            }
        }
        if (info.applied().length > 0 && info.pending().length > 0) {
            beforeUpgrade.run();
        }
        for (int attempt = 1; ; attempt++) {
            try {
                flyway.migrate();
                return;
            } catch (FlywayException e) {
                if (attempt == MOST_ATTEMPTS || !metALock(e)) {
                    throw e;
                }
                LockSupport.parkNanos(PAUSE.toNanos());
            }
        }
    }

    private static boolean metALock(Throwable failure) {
        return (failure instanceof SQLException refused
                        && Set.of("55P03", "40P01").contains(String.valueOf(refused.getSQLState())))
                || (failure.getCause() != null && metALock(failure.getCause()));
    }

    /** While a migration waits for a table, every request for that table queues behind it. So it gives up soon, and tries again. */
    private static final class GiveWay extends BaseCallback {
        @Override
        public boolean supports(Event event, Context context) {
            return event == Event.BEFORE_EACH_MIGRATE;
        }

        @Override
        public void handle(Event event, Context context) {
            DSL.using(context.getConnection(), SQLDialect.POSTGRES).execute("SET LOCAL lock_timeout = '500ms'");
        }
    }
}
