package de.lokaltreu.server.testing;

import de.lokaltreu.postgres.BundledPostgres;
import de.lokaltreu.postgres.Folders;
import de.lokaltreu.postgres.PostgresFailure;
import de.lokaltreu.server.platform.db.DatabaseAddress;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.concurrent.atomic.AtomicInteger;

/** One bundled PostgreSQL for all tests of a JVM, with a database for each server. */
public final class TestPostgres {
    private static final AtomicInteger DATABASES = new AtomicInteger();
    private static final Path FOLDER;
    private static final BundledPostgres POSTGRES;

    static {
        try {
            FOLDER = Files.createTempDirectory("lokaltreu-test");
            POSTGRES = BundledPostgres.start(FOLDER.resolve("postgres"));
        } catch (IOException | PostgresFailure e) {
            throw new IllegalStateException(e);
        }
        Runtime.getRuntime().addShutdownHook(new Thread(TestPostgres::remove));
    }

    private TestPostgres() {}

    public static DatabaseAddress newDatabase() {
        try {
            return new DatabaseAddress(
                    POSTGRES.database("test" + DATABASES.incrementAndGet()), POSTGRES.user(), POSTGRES.password());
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
    static Path newFolder() {
        try {
            return Files.createTempDirectory(FOLDER, "data");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void remove() {
        POSTGRES.close();
        try {
            Folders.delete(FOLDER);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
