package de.lokaltreu.server.platform.db;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import de.lokaltreu.server.platform.secrets.Ids;
import java.time.Duration;
import javax.sql.DataSource;
import org.jooq.DSLContext;
import org.jooq.SQLDialect;
import org.jooq.conf.Settings;
import org.jooq.impl.DSL;

/** A migrated PostgreSQL, with one pool for requests and a small one for the schema's owner. */
public final class Database implements AutoCloseable {
    private static final Settings SETTINGS =
            new Settings().withExecuteLogging(false).withFetchWarnings(false);
    private static final Duration CONNECTION_WAIT = Duration.ofSeconds(3);

    static {
        System.setProperty("org.jooq.no-logo", "true");
        System.setProperty("org.jooq.no-tips", "true");
    }

    private final HikariDataSource owner;
    private final HikariDataSource requests;

    private Database(HikariDataSource owner, HikariDataSource requests) {
        this.owner = owner;
        this.requests = requests;
    }

    public static Database open(DatabaseAddress address) {
        String program = "lokaltreu " + Ids.next();
        HikariConfig ownerPool = pool(address, program, "owner", 4);
        ownerPool.setMinimumIdle(0);
        var owner = new HikariDataSource(ownerPool);
        try {
            Replacement.undoIfUnfinished(owner);
            Migrations.upTo(Migrations.LATEST, owner);
            HikariConfig requestPool = pool(
                    address,
                    program,
                    "requests",
                    Math.min(32, 8 + 2 * Runtime.getRuntime().availableProcessors()));
            requestPool.setAutoCommit(false);
            requestPool.setIsolateInternalQueries(true);
            requestPool.setConnectionInitSql("SET ROLE lokaltreu_request");
            return new Database(owner, new HikariDataSource(requestPool));
        } catch (RuntimeException e) {
            owner.close();
            throw e;
        }
    }

    private static HikariConfig pool(DatabaseAddress address, String program, String name, int size) {
        var config = new HikariConfig();
        config.setPoolName(name);
        config.setJdbcUrl(address.jdbcUrl());
        config.setUsername(address.user());
        config.setPassword(address.password());
        config.setMaximumPoolSize(size);
        config.setConnectionTimeout(CONNECTION_WAIT.toMillis());
        config.setValidationTimeout(1000);
        // The details of an error quote rows, which must not reach a log.
        config.addDataSourceProperty("logServerErrorDetail", "false");
        config.addDataSourceProperty("ApplicationName", program);
        return config;
    }

    /** A transaction under row-level security. It takes a connection at its first statement. */
    public Transaction begin() {
        return new Transaction(requests, SETTINGS);
    }

    /** For changes to the schema. Row-level security does not apply, and each statement commits. */
    public DSLContext asOwner() {
        return DSL.using(owner, SQLDialect.POSTGRES, SETTINGS);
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
        requests.close();
        owner.close();
    }
}
