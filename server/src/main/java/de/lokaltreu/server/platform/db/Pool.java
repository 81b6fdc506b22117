package de.lokaltreu.server.platform.db;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import com.zaxxer.hikari.pool.HikariPool;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import org.jooq.exception.DataAccessException;

/** Connections for requests, as the role that row-level security binds. */
final class Pool implements AutoCloseable {
    private static final Duration WHEN_BUSY = Duration.ofSeconds(3);
    private static final Duration WHEN_AWAY = Duration.ofMillis(300);
    /** A database that has frozen or dropped off the network must not keep its callers for good. */
    private static final Duration SILENCE = Duration.ofMinutes(2);

    private final HikariDataSource source;

    Pool(HikariConfig config) {
        // More connections than this only take turns on the cores, and cool each other's caches.
        config.setMaximumPoolSize(Math.min(32, 2 + 2 * Runtime.getRuntime().availableProcessors()));
        config.setAutoCommit(false);
        config.setIsolateInternalQueries(true);
        // Requests find their rows by tenant or key. So one plan serves all values, and one that was made for a
        // small table stays good when that grows.
        config.setConnectionInitSql(
                "SET ROLE lokaltreu_request; SET plan_cache_mode = force_generic_plan; SET enable_seqscan = off; SET jit = off");
        // jOOQ sends moments and arrays as text with a cast. Were that text typed, the cast would run again for each
        // row.
        config.addDataSourceProperty("stringtype", "unspecified");
        config.addDataSourceProperty("socketTimeout", String.valueOf(SILENCE.toSeconds()));
        source = new HikariDataSource(config);
    }

    static HikariConfig config(DatabaseAddress address, String program, String name) {
        var config = new HikariConfig();
        config.setPoolName(name);
        config.setJdbcUrl(address.jdbcUrl());
        config.setUsername(address.user());
        config.setPassword(address.password());
        config.setConnectionTimeout(WHEN_BUSY.toMillis());
        config.setValidationTimeout(1000);
        // The details of an error quote rows, which must not reach a log.
        config.addDataSourceProperty("logServerErrorDetail", "false");
        config.addDataSourceProperty("ApplicationName", program);
        config.addDataSourceProperty("tcpKeepAlive", "true");
        return config;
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
