package de.lokaltreu.server.platform.audit;

import static de.lokaltreu.server.schema.Tables.AUDIT_EXPORTS;
import static de.lokaltreu.server.schema.Tables.AUDIT_SCHEDULES;

import de.lokaltreu.api.audit.AuditAction;
import de.lokaltreu.api.audit.AuditExport;
import de.lokaltreu.api.audit.ExportSchedule;
import de.lokaltreu.api.wire.Binary;
import de.lokaltreu.api.wire.Page;
import de.lokaltreu.server.platform.db.Stored;
import de.lokaltreu.server.platform.routing.Call;
import de.lokaltreu.server.platform.secrets.Ids;
import de.lokaltreu.server.platform.work.Refusal;
import de.lokaltreu.server.platform.work.Work;
import de.lokaltreu.server.schema.tables.records.AuditExportsRecord;
import java.time.DayOfWeek;
import java.time.Instant;
import java.util.Optional;
import org.jooq.impl.DSL;

/** The exports that the server keeps, and the schedule that adds to them. */
final class StoredExports {
    /** Each export holds the whole log, so a few made by hand are enough. */
    private static final int MOST_BY_HAND = 10;

    private StoredExports() {}

    static AuditExport add(Work work, byte[] file, long entries, boolean scheduled) {
        var export = new AuditExport(Ids.next(), work.now(), entries, file.length, scheduled);
        work.sql()
                .insertInto(AUDIT_EXPORTS)
                .set(new AuditExportsRecord(export.id(), work.tenantId(), export.at(), entries, scheduled, file))
                .execute();
        work.sql()
                .deleteFrom(AUDIT_EXPORTS)
                .where(AUDIT_EXPORTS.ID.in(DSL.select(AUDIT_EXPORTS.ID)
                        .from(AUDIT_EXPORTS)
                        .where(AUDIT_EXPORTS.SCHEDULED.isFalse())
                        .orderBy(AUDIT_EXPORTS.ID.desc())
                        .offset(MOST_BY_HAND)))
                .execute();
        return export;
    }

    static Page<AuditExport> list(Work work) {
        return Page.whole(work.sql()
                .select(
                        AUDIT_EXPORTS.ID,
                        AUDIT_EXPORTS.AT,
                        AUDIT_EXPORTS.ENTRIES,
                        DSL.function("octet_length", Integer.class, AUDIT_EXPORTS.FILE),
                        AUDIT_EXPORTS.SCHEDULED)
                .from(AUDIT_EXPORTS)
                .orderBy(AUDIT_EXPORTS.AT.desc(), AUDIT_EXPORTS.ID.desc())
                .fetch(row -> new AuditExport(row.value1(), row.value2(), row.value3(), row.value4(), row.value5())));
    }

    static Binary file(Call call) {
        return call.sql()
                .fetchOptional(AUDIT_EXPORTS, AUDIT_EXPORTS.ID.eq(call.id()))
                .map(row -> new Binary("application/gzip", row.getFile()))
                .orElseThrow(Refusal::notFound);
    }

    static ExportSchedule schedule(Work work) {
        return new ExportSchedule(work.sql()
                .fetchOptional(AUDIT_SCHEDULES)
                .map(row -> Stored.value(ExportSchedule.ExportInterval.class, row.getEvery()))
                .orElse(ExportSchedule.ExportInterval.NEVER));
    }

    static ExportSchedule changeSchedule(Work work, ExportSchedule wanted) {
        work.sql()
                .insertInto(AUDIT_SCHEDULES)
                .set(AUDIT_SCHEDULES.EVERY, Stored.text(wanted.every()))
                .onConflict(AUDIT_SCHEDULES.TENANT_ID)
                .doUpdate()
                .setAllToExcluded()
                .execute();
        work.audit(AuditAction.AUDIT_SCHEDULE_CHANGED, null);
        return wanted;
    }

    /** Once in each calendar week or month. */
    static boolean isDue(Work work) {
        Optional<Instant> periodStart = switch (schedule(work).every()) {
            case NEVER -> Optional.empty();
            case WEEK ->
                Optional.of(work.today()
                        .with(DayOfWeek.MONDAY)
                        .atStartOfDay(work.zone())
                        .toInstant());
            case MONTH -> Optional.of(work.startOfMonth());
        };
        return periodStart.isPresent()
                && !work.sql()
                        .fetchExists(
                                AUDIT_EXPORTS,
                                AUDIT_EXPORTS.SCHEDULED.isTrue(),
                                AUDIT_EXPORTS.AT.between(periodStart.get(), work.now()));
    }
}
