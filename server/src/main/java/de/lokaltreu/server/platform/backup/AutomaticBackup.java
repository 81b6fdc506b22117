package de.lokaltreu.server.platform.backup;

import static de.lokaltreu.server.schema.Tables.BACKUP_REQUESTS;
import static de.lokaltreu.server.schema.Tables.BACKUP_RESULTS;
import static de.lokaltreu.server.schema.Tables.TENANTS;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import de.lokaltreu.api.alerts.AlertKind;
import de.lokaltreu.api.backup.BackupFailure;
import de.lokaltreu.api.live.LiveEvent;
import de.lokaltreu.api.local.DataFolder;
import de.lokaltreu.api.wire.None;
import de.lokaltreu.server.platform.address.PublicAddress;
import de.lokaltreu.server.platform.alerts.Caretakers;
import de.lokaltreu.server.platform.db.Database;
import de.lokaltreu.server.platform.db.Stored;
import de.lokaltreu.server.platform.retention.ClockWatch;
import de.lokaltreu.server.platform.work.Transactions;
import de.lokaltreu.server.schema.tables.records.BackupResultsRecord;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Keeps the backup at most a quarter of an hour behind, and thins out the older ones. */
public final class AutomaticBackup {
    private static final Logger LOG = LoggerFactory.getLogger(AutomaticBackup.class);
    /** Leaves five of the fifteen minutes for noticing a change and for writing. */
    private static final Duration WHILE_CHANGING = Duration.ofMinutes(10);
    /** Also when nothing changes, to find out about a stick that has gone. */
    private static final Duration AT_LEAST_EVERY = Duration.ofDays(1);

    private static final Duration RETRY_AFTER = Duration.ofMinutes(1);
    private static final Duration ALERT_AFTER = Duration.ofHours(1);

    private final Optional<BackupTarget> operators;
    private final DataFolder data;
    private final Database database;
    private final WriteBackup writer;
    private final Transactions transactions;
    private final PublicAddress address;
    private final Caretakers caretakers;
    private volatile @Nullable Integer progress;

    public AutomaticBackup(
            Optional<BackupTarget> operators,
            DataFolder data,
            Database database,
            WriteBackup writer,
            Transactions transactions,
            PublicAddress address,
            Caretakers caretakers) {
        this.operators = operators;
        this.data = data;
        this.database = database;
        this.writer = writer;
        this.transactions = transactions;
        this.address = address;
        this.caretakers = caretakers;
    }

    public Optional<BackupTarget> target() {
        return operators.or(() -> BackupPlan.in(data)
                .filter(plan -> plan.folder() != null)
                .map(plan ->
                        new BackupTarget(new FolderShelf(Path.of(requireNonNull(plan.folder()))), plan.passphrase())));
    }

    boolean isFixed() {
        return operators.isPresent() || caretakers.isHosted();
    }

    @Nullable
    Integer progress() {
        return progress;
    }

    /** A failed try is repeated after a pause. */
    public void runIfDue() {
        run(false);
    }

    /** Before the PC goes off for the night with the day's last stamps. */
    public void runBeforeStopping() {
        if (target().isPresent()) {
            run(true);
        }
    }

    private synchronized void run(boolean regardless) {
        Optional<BackupTarget> target = target();
        if (target.isEmpty()) {
            transactions.asSystem(work -> work.sql().deleteFrom(BACKUP_REQUESTS).execute());
            return;
        }
        try {
            database.unlessHeld(Database.Turn.BACKUP, () -> runAlone(target.get(), regardless));
        } finally {
            if (progress != null) {
                progress = null;
                caretakers.tell(LiveEvent.BACKUP_CHANGED);
            }
        }
    }

    private void runAlone(BackupTarget target, boolean regardless) {
        // Both are read before the snapshot, so that it holds at least what they stand for.
        List<UUID> requests = database.asOwner().selectFrom(BACKUP_REQUESTS).fetch(BACKUP_REQUESTS.ID);
        long writes = new Catalog(database.asOwner()).writes();
        Instant now = transactions.now();
        BackupResultsRecord last =
                database.asOwner().fetchOptional(BACKUP_RESULTS).orElseGet(BackupResultsRecord::new);
        boolean due = last.getFailure() != null
                ? isOlder(last.getTriedAt(), RETRY_AFTER, now)
                : isOlder(
                        last.getMadeAt(),
                        Objects.equals(last.getWrites(), writes) ? AT_LEAST_EVERY : WHILE_CHANGING,
                        now);
        if (!due && !regardless && requests.isEmpty()) {
            return;
        }
        write(target, now, writes, last);
        transactions.asSystem(work -> {
            work.sql()
                    .deleteFrom(BACKUP_REQUESTS)
                    .where(BACKUP_REQUESTS.ID.in(requests))
                    .execute();
            work.sql().deleteFrom(BACKUP_RESULTS).execute();
            last.changed(true);
            last.setOnlyRow(true);
            work.sql().executeInsert(last);
            if (last.getFailingSince() != null && isOlder(last.getFailingSince(), ALERT_AFTER, now)) {
                caretakers.alertOnceADay(work, AlertKind.BACKUP_FAILING, null);
            }
            return None.NONE;
        });
    }

    /** A moment in the future was noted by a clock that has since gone back. */
    private static boolean isOlder(@Nullable Instant moment, Duration age, Instant now) {
        return moment == null || moment.isAfter(now) || !moment.plus(age).isAfter(now);
    }

    private void write(BackupTarget target, Instant now, long writes, BackupResultsRecord result) {
        Series series = Series.of(address.ownCertificate());
        result.setTriedAt(now);
        try {
            report(0);
            result.setBytes(
                    target.shelf().put(series.nameAt(now), file -> writer.to(file, target.passphrase(), this::report)));
            result.setMadeAt(now);
            result.setFile(series.nameAt(now));
            result.setWrites(writes);
            result.setFailure(null);
            result.setFailingSince(null);
        } catch (IOException | RuntimeException e) {
            if (result.getFailure() == null) {
                LOG.warn("The backup into {} failed: {}", target.shelf().place(), e.toString());
            }
            result.setFailure(Stored.text(reasonFor(e)));
            result.setFailingSince(requireNonNullElse(result.getFailingSince(), now));
            return;
        }
        whenTheClockIsTrusted(now, () -> series.thinOut(target.shelf(), now));
    }

    private void report(int percent) {
        Integer shown = progress;
        if (shown == null || percent / 10 > shown / 10) {
            progress = percent;
            caretakers.tell(LiveEvent.BACKUP_CHANGED);
        }
    }

    static BackupFailure reasonFor(Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof NoSuchFileException || cause instanceof NotDirectoryException) {
                return BackupFailure.FOLDER_MISSING;
            }
            if (String.valueOf(cause.getMessage())
                    .matches("(?is).*(no space left|not enough space|speicherplatz|quota).*")) {
                return BackupFailure.DISK_FULL;
            }
            if (cause instanceof FileSystemException) {
                return BackupFailure.NOT_WRITABLE;
            }
        }
        return BackupFailure.OTHER;
    }

    /** What a restore or an upgrade has put aside in the data folder. */
    public void deleteOldSafetyCopies() {
        Instant now = transactions.now();
        whenTheClockIsTrusted(now, () -> {
            for (Series series : List.of(Series.REPLACED, Series.BEFORE_UPGRADE)) {
                series.deleteExpired(new FolderShelf(data.path()), now);
            }
        });
    }

    private interface Deleting {
        void run() throws IOException;
    }

    private void whenTheClockIsTrusted(Instant now, Deleting deleting) {
        transactions.at(now).asSystem(ClockWatch::look);
        try {
            if (!database.asOwner().fetchExists(TENANTS, TENANTS.CLEAN_UP_HELD.isTrue())) {
                deleting.run();
            }
        } catch (IOException e) {
            LOG.warn("Old backups could not be deleted: {}", e.toString());
        }
    }
}
