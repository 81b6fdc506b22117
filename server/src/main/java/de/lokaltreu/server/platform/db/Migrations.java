package de.lokaltreu.server.platform.db;

import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.MigrationInfo;
import org.flywaydb.core.api.MigrationInfoService;
import org.flywaydb.core.api.MigrationState;

/** Brings a schema up to date, or to the version of a backup. */
final class Migrations {
    static final String LATEST = "latest";

    private Migrations() {}

    /** {@code beforeUpgrade} runs only if there is an earlier schema that is about to change. */
    static void upTo(String version, DataSource owner, Runnable beforeUpgrade) {
        Flyway flyway = Flyway.configure().dataSource(owner).target(version).load();
        MigrationInfoService info = flyway.info();
        for (MigrationInfo applied : info.applied()) {
            if (applied.getState() == MigrationState.FUTURE_SUCCESS) {
                throw new NewerData(applied.getVersion().getVersion());
            }
        }
        if (info.applied().length > 0 && info.pending().length > 0) {
            beforeUpgrade.run();
        }
        flyway.migrate();
    }
}
