package de.lokaltreu.server.cli;

import static java.util.Objects.requireNonNullElse;

import com.zaxxer.hikari.pool.HikariPool.PoolInitializationException;
import de.lokaltreu.api.local.DataFolder;
import de.lokaltreu.api.local.PrivateFiles;
import de.lokaltreu.postgres.BundledPostgres;
import de.lokaltreu.postgres.PostgresFailure;
import de.lokaltreu.server.platform.db.Database;
import de.lokaltreu.server.platform.db.DatabaseAddress;
import de.lokaltreu.server.platform.db.NewerData;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.StandardOpenOption;
import java.sql.SQLException;
import java.util.Optional;

/** Opens a data folder and its database, with one sentence for each way in which that fails. */
final class Storage {
    private Storage() {}

    /** Takes the folder for this process alone. */
    static Database open(DataFolder folder, Optional<DatabaseAddress> external, Resources resources) {
        resources.open(() -> lock(folder));
        DatabaseAddress address = external.orElseGet(() -> addressOf(resources.open(() -> startBundled(folder))));
        return resources.open(() -> connect(address));
    }

    /** The system frees the lock when the process dies, however it dies. */
    private static FileChannel lock(DataFolder folder) {
        try {
            PrivateFiles.createFolder(folder.path());
            FileChannel file = FileChannel.open(
                    folder.path().resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            if (file.tryLock() == null) {
                file.close();
                throw Failure.of("folderInUse", folder.path());
            }
            return file;
        } catch (IOException e) {
            throw String.valueOf(e.getMessage()).contains("No space left")
                    ? Failure.of("diskFull")
                    : Failure.of("folder", folder.path());
        }
    }

    private static BundledPostgres startBundled(DataFolder folder) {
        try {
            return BundledPostgres.start(folder.databaseFolder());
        } catch (PostgresFailure failure) {
            throw switch (failure.reason()) {
                case OTHER_MAJOR_VERSION -> Failure.of("otherVersion");
                case DISK_FULL -> Failure.of("diskFull");
                case UNSUPPORTED_SYSTEM -> Failure.of("unsupportedSystem");
                case ROOT_NOT_DROPPED -> Failure.of("root");
                case OTHER -> Failure.of("postgres", String.valueOf(failure.getMessage()));
            };
        }
    }

    private static DatabaseAddress addressOf(BundledPostgres postgres) {
        try {
            return new DatabaseAddress(postgres.database("lokaltreu"), postgres.user(), postgres.password());
        } catch (SQLException e) {
            throw Failure.unexpected(e);
        }
    }

    private static Database connect(DatabaseAddress address) {
        try {
            return Database.open(address);
        } catch (NewerData newer) {
            throw Failure.of("otherVersion");
        } catch (PoolInitializationException unreachable) {
            throw Failure.of(
                    "database",
                    address,
                    String.valueOf(requireNonNullElse(unreachable.getCause(), unreachable)
                            .getMessage()));
        }
    }
}
