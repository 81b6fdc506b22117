package de.lokaltreu.server.platform.db;

import com.zaxxer.hikari.HikariDataSource;
import java.sql.Connection;
import java.sql.SQLException;
import javax.sql.DataSource;
import org.jooq.SQLDialect;
import org.jooq.exception.DataAccessException;
import org.jooq.impl.DSL;

/** A new, empty schema in place of the present one. Unless it is kept, the old one returns: on closing, or at the next start. */
public final class Replacement implements AutoCloseable {
    private static final String SET_ASIDE = "before_restore";
    /** Held while a replacement is alive, so that a program which starts meanwhile waits rather than undoes it. */
    private static final String LOCK = "(1, 2)";

    private final HikariDataSource owner;
    private final Pool requests;
    private final Connection session;

    Replacement(HikariDataSource owner, Pool requests) {
        this.owner = owner;
        this.requests = requests;
        try {
            session = owner.getConnection();
        } catch (SQLException e) {
            throw new DataAccessException("No database connection", e);
        }
        inOneStep("SELECT pg_advisory_lock" + LOCK + "; ALTER SCHEMA public RENAME TO " + SET_ASIDE
                + "; CREATE SCHEMA public");
        reconnect();
    }

    public void migrateTo(int version) {
        new Migrations(owner).upTo(String.valueOf(version), () -> {});
    }

    public void migrateToLatest() {
        new Migrations(owner).upTo(Migrations.LATEST, () -> {});
    }

    public void keep() {
        inOneStep("DROP SCHEMA " + SET_ASIDE + " CASCADE");
    }

    @Override
    public void close() {
        // Ending the session frees the lock.
        owner.evictConnection(session);
        undoIfUnfinished(owner);
        reconnect();
    }

    static void undoIfUnfinished(DataSource owner) {
        DSL.using(owner, SQLDialect.POSTGRES).transaction(step -> {
            step.dsl().execute("SELECT pg_advisory_xact_lock" + LOCK);
            if (step.dsl()
                    .fetchExists(DSL.table("pg_namespace"), DSL.field("nspname").eq(SET_ASIDE))) {
                step.dsl().execute("DROP SCHEMA public CASCADE; ALTER SCHEMA " + SET_ASIDE + " RENAME TO public");
            }
        });
    }

    /** A connection's prepared statements name the types of the other schema. */
    private void reconnect() {
        requests.reconnect();
    }

    private void inOneStep(String statements) {
        DSL.using(session, SQLDialect.POSTGRES).transaction(step -> step.dsl().execute(statements));
    }
}
