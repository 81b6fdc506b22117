package de.lokaltreu.server.platform.work;

import de.lokaltreu.server.platform.db.Database;
import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import org.jooq.impl.DSL;

/** Opens the audit log's weekly partitions when they are first needed, however long the PC was off. */
public final class AuditWeeks {
    private final Database database;
    // The latest alone, since the clean-up may drop any other.
    private volatile Instant open = Instant.MIN;

    AuditWeeks(Database database) {
        this.database = database;
    }

    /** The Monday midnight, in UTC, at which a moment's partition starts. */
    public static Instant startOf(Instant moment) {
        return LocalDate.ofInstant(moment, ZoneOffset.UTC)
                .with(DayOfWeek.MONDAY)
                .atStartOfDay(ZoneOffset.UTC)
                .toInstant();
    }

    void open(Instant moment) {
        Instant week = startOf(moment);
        if (!week.equals(open)) {
            database.asOwner().execute("CALL open_audit_week({0})", DSL.val(moment));
            open = week;
        }
    }
}
