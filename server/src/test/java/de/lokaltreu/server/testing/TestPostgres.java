package de.lokaltreu.server.testing;

import de.lokaltreu.postgres.BundledPostgres;
import de.lokaltreu.postgres.Folders;
import de.lokaltreu.postgres.PostgresFailure;
import de.lokaltreu.server.kernel.db.Database;
import de.lokaltreu.server.kernel.db.DatabaseAddress;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import org.awaitility.Awaitility;
import org.jooq.impl.DSL;

/** One bundled PostgreSQL for all tests of a JVM, with a database for each server. It never waits for the disk. */
public final class TestPostgres {
    private static final AtomicInteger DATABASES = new AtomicInteger();
    private static final Path FOLDER;
    private static final BundledPostgres POSTGRES;
    private static final ExecutorService DROPPER = Executors.newSingleThreadExecutor();
    private static volatile DatabaseAddress template;
    private static BundledPostgres durable;

    static {
        try {
            FOLDER = Files.createTempDirectory("lokaltreu-test");
            POSTGRES = BundledPostgres.startThrowaway(FOLDER.resolve("postgres"));
        } catch (IOException | PostgresFailure e) {
            throw new IllegalStateException(e);
        }
        // Only a failing test waits this long.
        Awaitility.setDefaultTimeout(Duration.ofMinutes(1));
        // Most conditions hold at once or soon after. The library's default is to wait 100 ms before the first look.
        Awaitility.setDefaultPollDelay(Duration.ZERO);
        Awaitility.setDefaultPollInterval((looks, last) -> Duration.ofMillis(Math.min(100, 10L * looks)));
        Runtime.getRuntime().addShutdownHook(new Thread(TestPostgres::remove));
    }

    private TestPostgres() {}

    /** A copy of one that is migrated already, which takes a tenth of the time. */
    public static synchronized DatabaseAddress newMigratedDatabase() {
        if (template == null) {
            template = newDatabase();
            Database.open(template, earlier -> {}).close();
        }
        String name = "test" + DATABASES.incrementAndGet();
        administer("CREATE DATABASE " + name + " STRATEGY FILE_COPY TEMPLATE " + nameOf(template));
        return beside(template, name);
    }

    /** Files that go before they have reached the disk cost next to nothing. */
    static void dropSoon(DatabaseAddress database) {
        DROPPER.execute(() -> administer("DROP DATABASE IF EXISTS " + nameOf(database) + " WITH (FORCE)"));
    }

    private static void administer(String statement) {
        DatabaseAddress maintenance = beside(template, "postgres");
        try (var sql = DSL.using(maintenance.jdbcUrl(), maintenance.user(), maintenance.password())) {
            sql.execute(statement);
        }
    }

    private static String nameOf(DatabaseAddress database) {
        return database.jdbcUrl().replaceFirst(".*/", "");
    }

    private static DatabaseAddress beside(DatabaseAddress other, String name) {
        return new DatabaseAddress(other.jdbcUrl().replaceFirst("[^/]*$", name), other.user(), other.password());
    }

    public static DatabaseAddress newDatabase() {
        return newDatabaseIn(POSTGRES);
    }

    /** In a second PostgreSQL, which waits for the disk as a shop's does. For tests that measure. */
    public static synchronized DatabaseAddress newDurableDatabase() {
        try {
            if (durable == null) {
                durable = BundledPostgres.start(FOLDER.resolve("durable"));
            }
            return newDatabaseIn(durable);
        } catch (PostgresFailure e) {
            throw new IllegalStateException(e);
        }
    }

    private static DatabaseAddress newDatabaseIn(BundledPostgres postgres) {
        try {
            return new DatabaseAddress(
                    postgres.database("test" + DATABASES.incrementAndGet()), postgres.user(), postgres.password());
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    /** For {@code --database-url}. */
    public static String urlOf(DatabaseAddress database) {
        return database.jdbcUrl() + "?user=" + database.user() + "&password=" + database.password();
    }

    static boolean isUnused(DatabaseAddress database) throws SQLException {
        try (Connection connection =
                        DriverManager.getConnection(database.jdbcUrl(), database.user(), database.password());
                ResultSet others = connection
                        .createStatement()
                        .executeQuery(
                                "SELECT FROM pg_stat_activity WHERE datname = current_database() AND application_name LIKE 'lokaltreu%'")) {
            return !others.next();
        }
    }

    /** Removed when the JVM ends. */
    public static Path newFolder() {
        try {
            return Files.createTempDirectory(FOLDER, "data");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static synchronized void remove() {
        CompletableFuture.runAsync(() -> {}, DROPPER).join();
        POSTGRES.close();
        if (durable != null) {
            durable.close();
        }
        try {
            Folders.delete(FOLDER);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
