package de.lokaltreu.server.platform.work;

import de.lokaltreu.server.platform.db.Database;
import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jooq.impl.DSL;

/** Opens the audit log's weekly partitions when they are first needed, however long the PC was off. */
final class AuditWeeks {
    private final Database database;
    private final Set<LocalDate> open = ConcurrentHashMap.newKeySet();

    AuditWeeks(Database database) {
        this.database = database;
    }

    void open(Instant moment) {
        LocalDate monday = LocalDate.ofInstant(moment, ZoneOffset.UTC).with(DayOfWeek.MONDAY);
        if (!open.contains(monday)) {
            database.asOwner().execute("CALL open_audit_week({0})", DSL.val(moment));
            open.add(monday);
        }
    }
}
