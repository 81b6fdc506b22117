package de.lokaltreu.postgres;

import de.lokaltreu.api.local.PrivateFiles;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A running PostgreSQL on loopback, which is restarted when it dies.
 *
 * <p>The caller must make sure that no other program uses the same folder.
 */
public final class BundledPostgres implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(BundledPostgres.class);
    private static final int START_ATTEMPTS = 3;

    private final Cluster cluster;
    private final String password;
    private final int port;
    private final ScheduledExecutorService watchdog = Executors.newSingleThreadScheduledExecutor(task -> {
        Thread thread = new Thread(task, "postgres-watchdog");
        thread.setDaemon(true);
        return thread;
    });
    private ProcessHandle postmaster;
    private boolean closed;

    private BundledPostgres(Cluster cluster, String password, int port, ProcessHandle postmaster) {
        this.cluster = cluster;
        this.password = password;
        this.port = port;
        this.postmaster = postmaster;
    }

    /** Starts the database in this folder, creating it the first time. */
    public static BundledPostgres start(Path folder) throws PostgresFailure {
        try {
            PrivateFiles.createFolder(folder);
            Path home = folder.toRealPath();
            return start(home, Launcher.choose(home));
        } catch (IOException e) {
            throw PostgresFailure.from(e.toString());
        }
    }

    @SuppressWarnings("FutureReturnValueIgnored") // The task handles its own failures and ends with its executor.
    static BundledPostgres start(Path home, Launcher launcher) throws IOException, PostgresFailure {
        var cluster = new Cluster(home, launcher);
        String password = cluster.createIfMissing();
        for (int attempt = 1; ; attempt++) {
            int port = freePort();
            try {
                var postgres = new BundledPostgres(cluster, password, port, cluster.start(port));
                postgres.watchdog.scheduleWithFixedDelay(postgres::restartIfDead, 1, 1, TimeUnit.SECONDS);
                return postgres;
            } catch (PostgresFailure failure) {
                // Another program may have taken the port, or a killed backend may still hold the shared memory.
                if (attempt == START_ATTEMPTS || failure.reason() != PostgresFailure.Reason.OTHER) {
                    throw failure;
                }
                LockSupport.parkNanos(Duration.ofSeconds(attempt).toNanos());
            }
        }
    }

    private static int freePort() throws IOException {
        try (var socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        }
    }

    /** The address of a database, which is created if it does not exist. */
    public String database(String name) throws SQLException {
        try (Connection connection = DriverManager.getConnection(jdbcUrl("postgres"), user(), password);
                PreparedStatement exists = connection.prepareStatement("SELECT FROM pg_database WHERE datname = ?");
                Statement create = connection.createStatement()) {
            exists.setString(1, name);
            if (!exists.executeQuery().next()) {
                create.execute("CREATE DATABASE " + create.enquoteIdentifier(name, true));
            }
        }
        return jdbcUrl(name);
    }

    private String jdbcUrl(String database) {
        return "jdbc:postgresql://127.0.0.1:" + port + "/" + database;
    }

    public String user() {
        return Cluster.USER;
    }

    public String password() {
        return password;
    }

    synchronized ProcessHandle postmaster() {
        return postmaster;
    }

    private synchronized void restartIfDead() {
        if (closed || cluster.runs(postmaster)) {
            return;
        }
        LOG.warn("PostgreSQL has ended; starting it again");
        try {
            postmaster = cluster.start(port);
        } catch (IOException | PostgresFailure | RuntimeException e) {
            LOG.error("PostgreSQL does not start yet: {}", e.getMessage());
        }
    }

    @Override
    public synchronized void close() {
        closed = true;
        watchdog.shutdown();
        try {
            cluster.stop(postmaster);
        } catch (IOException | PostgresFailure e) {
            LOG.error("PostgreSQL did not stop cleanly; the next start recovers it: {}", e.getMessage());
        }
    }
}
