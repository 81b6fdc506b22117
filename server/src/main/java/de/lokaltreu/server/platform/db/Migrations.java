package de.lokaltreu.server.platform.db;

import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.MigrationInfo;
import org.flywaydb.core.api.MigrationState;

/** Brings a schema up to date, or to the version of a backup. */
final class Migrations {
    static final String LATEST = "latest";

    private Migrations() {}

    static void upTo(String version, DataSource owner) {
        Flyway flyway = Flyway.configure().dataSource(owner).target(version).load();
        for (MigrationInfo applied : flyway.info().applied()) {
            if (applied.getState() == MigrationState.FUTURE_SUCCESS) {
                throw new NewerData(applied.getVersion().getVersion());
            }
        }
        flyway.migrate();
    }
}
