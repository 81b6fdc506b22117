package de.lokaltreu.server.kernel.db;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import com.zaxxer.hikari.pool.HikariPool;
import de.lokaltreu.server.kernel.db.batch.BatchedStatement;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.jooq.Record;
import org.jooq.exception.DataAccessException;
import org.jooq.impl.DSL;

/** Connections for requests, as the role that row-level security binds. */
final class RequestConnectionPool implements AutoCloseable {
    private static final Duration WHEN_BUSY = Duration.ofSeconds(3);
    private static final Duration WHEN_AWAY = Duration.ofMillis(300);
    private static final Duration UNUSED = Duration.ofSeconds(30);
    /** A database that has frozen or dropped off the network must not keep its callers for good. */
    private static final Duration SILENCE = Duration.ofMinutes(2);

    // Requests find their rows by tenant or key. So one plan serves all values, and one that was made for a small table
    // stays good when that grows.
    private static final String PLANNER_SETTINGS = "set_config('plan_cache_mode', 'force_generic_plan', %1$s),"
            + " set_config('enable_seqscan', 'off', %1$s), set_config('jit', 'off', %1$s)";

    private static final BatchedStatement<Record> BEGIN = BatchedStatement.command(DSL.query("BEGIN"));
    private static final BatchedStatement<Record> BEGIN_SNAPSHOT =
            BatchedStatement.command(DSL.query("BEGIN ISOLATION LEVEL REPEATABLE READ"));
    private static final BatchedStatement<Record> SET_ROLE =
            BatchedStatement.command(DSL.query("SET LOCAL ROLE lokaltreu_request"));
    private static final BatchedStatement<Record> SET_PLANNER =
            BatchedStatement.command(DSL.query("SELECT " + PLANNER_SETTINGS.formatted(true)));

    private final HikariDataSource source;
    private final List<BatchedStatement<Record>> opening;

    /** For connections that are this program's alone. They keep their prepared statements and planner settings. */
    static RequestConnectionPool withSessions(HikariConfig config, String connectionName) {
        // The session's role is only a second guard: each transaction sets its own.
        config.setConnectionInitSql("SET ROLE lokaltreu_request; SELECT " + PLANNER_SETTINGS.formatted(false));
        config.addDataSourceProperty("ApplicationName", connectionName);
        config.getDataSourceProperties().remove("prepareThreshold");
        config.setMinimumIdle(1);
        return new RequestConnectionPool(config, List.of(BEGIN, SET_ROLE));
    }

    /** For a pooler, which may give each transaction another connection. Nothing outlasts a transaction. */
    static RequestConnectionPool withoutSessions(HikariConfig config) {
        return new RequestConnectionPool(config, List.of(BEGIN, SET_ROLE, SET_PLANNER));
    }

    private RequestConnectionPool(HikariConfig config, List<BatchedStatement<Record>> opening) {
        this.opening = opening;
        // More connections than this only take turns on the cores, and cool each other's caches.
        config.setMaximumPoolSize(Math.min(32, 2 + 2 * Runtime.getRuntime().availableProcessors()));
        config.setAutoCommit(false);
        config.setIsolateInternalQueries(true);
        // jOOQ sends moments and arrays as text with a cast. Were that text typed, the cast would run again for each
        // row.
        config.addDataSourceProperty("stringtype", "unspecified");
        config.addDataSourceProperty("socketTimeout", String.valueOf(SILENCE.toSeconds()));
        source = new HikariDataSource(config);
    }

    /** Leaves nothing in a session, so it is safe behind a pooler. */
    static HikariConfig config(DatabaseAddress address, String name) {
        var config = new HikariConfig();
        config.setPoolName(name);
        config.setJdbcUrl(address.jdbcUrl());
        config.setUsername(address.user());
        config.setPassword(address.password());
        config.setConnectionTimeout(WHEN_BUSY.toMillis());
        config.setValidationTimeout(1000);
        // Each connection is a process of a few megabytes, which a shop at rest can do without.
        config.setIdleTimeout(UNUSED.toMillis());
        // The details of an error quote rows, which must not reach a log.
        config.addDataSourceProperty("logServerErrorDetail", "false");
        config.addDataSourceProperty("ApplicationName", "lokaltreu");
        // A named prepared statement lives in a session.
        config.addDataSourceProperty("prepareThreshold", "0");
        config.addDataSourceProperty("tcpKeepAlive", "true");
        return config;
    }

    /** The statements that each transaction starts with. */
    List<BatchedStatement<Record>> opening() {
        return opening;
    }

    List<BatchedStatement<Record>> openingOfSnapshot() {
        return Stream.concat(Stream.of(BEGIN_SNAPSHOT), opening.stream().skip(1))
                .toList();
    }

    /** Waits for a busy database, but hardly for one that refuses connections. */
    Connection take() {
        var pool = (HikariPool) source.getHikariPoolMXBean();
        try {
            try {
                return pool.getConnection(WHEN_AWAY.toMillis());
            } catch (SQLException none) {
                // The cause is why the pool's last try at connecting failed.
                if (none.getCause() != null && pool.getTotalConnections() == 0) {
                    throw none;
                }
                return pool.getConnection(WHEN_BUSY.minus(WHEN_AWAY).toMillis());
            }
        } catch (SQLException e) {
            throw new DataAccessException("No database connection", e);
        }
    }

    /** Requests that are waiting for a connection. */
    int queue() {
        return source.getHikariPoolMXBean().getThreadsAwaitingConnection();
    }

    void reconnect() {
        source.getHikariPoolMXBean().softEvictConnections();
    }

    @Override
    public void close() {
        source.close();
    }
}
