package de.lokaltreu.server.platform.audit;

import static de.lokaltreu.server.schema.Tables.AUDIT_ENTRIES;
import static de.lokaltreu.server.schema.Tables.DEVICES;

import de.lokaltreu.api.audit.ActorType;
import de.lokaltreu.api.audit.AuditEntry;
import de.lokaltreu.api.audit.AuditFilter;
import de.lokaltreu.api.wire.Page;
import de.lokaltreu.server.platform.db.Stored;
import de.lokaltreu.server.platform.routing.Call;
import de.lokaltreu.server.platform.routing.Cursor;
import de.lokaltreu.server.platform.work.Work;
import de.lokaltreu.server.schema.tables.records.AuditEntriesRecord;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jooq.Condition;

/** Lists the audit log for the owner. */
public final class ReadAuditLog {

    private ReadAuditLog() {}

    public static Page<AuditEntry> run(Call call, AuditFilter filter) {
        Map<UUID, String> deviceNames =
                call.sql().select(DEVICES.ID, DEVICES.NAME).from(DEVICES).fetchMap(DEVICES.ID, DEVICES.NAME);
        List<AuditEntry> entries = call.sql()
                .selectFrom(AUDIT_ENTRIES)
                .where(conditions(filter, call.work().zone()))
                .orderBy(AUDIT_ENTRIES.AT.desc(), AUDIT_ENTRIES.ID.desc())
                .limit(Cursor.PAGE_SIZE + 1)
                .fetch(entry -> describe(entry, deviceNames));
        return Cursor.page(entries, entry -> new Cursor(entry.at(), entry.id()));
    }

    /** For a person's download. What others did to them would show those others' addresses. */
    public static List<AuditEntry> doneBy(Work work, List<UUID> actorIds) {
        return work.sql()
                .selectFrom(AUDIT_ENTRIES)
                .where(AUDIT_ENTRIES.ACTOR_ID.in(actorIds))
                .orderBy(AUDIT_ENTRIES.NUMBER)
                .fetch(entry -> describe(entry, new HashMap<>()));
    }

    private static List<Condition> conditions(AuditFilter filter, ZoneId zone) {
        List<Condition> conditions = new ArrayList<>();
        conditions.add(Cursor.after(filter.cursor(), AUDIT_ENTRIES.AT, AUDIT_ENTRIES.ID));
        if (filter.action() != null) {
            conditions.add(AUDIT_ENTRIES
                    .ACTION
                    .eq(filter.action())
                    .or(AUDIT_ENTRIES.ACTION.startsWith(filter.action() + ".")));
        }
        if (filter.actorType() != null) {
            conditions.add(AUDIT_ENTRIES.ACTOR_TYPE.eq(Stored.text(filter.actorType())));
        }
        if (filter.actorId() != null) {
            conditions.add(AUDIT_ENTRIES.ACTOR_ID.eq(filter.actorId()));
        }
        if (filter.refused() != null) {
            conditions.add(
                    filter.refused() ? AUDIT_ENTRIES.RESULT.ne(AuditEntry.OK) : AUDIT_ENTRIES.RESULT.eq(AuditEntry.OK));
        }
        if (filter.from() != null) {
            conditions.add(AUDIT_ENTRIES.AT.ge(filter.from().atStartOfDay(zone).toInstant()));
        }
        if (filter.to() != null) {
            conditions.add(AUDIT_ENTRIES.AT.lt(
                    filter.to().plusDays(1).atStartOfDay(zone).toInstant()));
        }
        return conditions;
    }

    private static AuditEntry describe(AuditEntriesRecord entry, Map<UUID, String> deviceNames) {
        return new AuditEntry(
                entry.getId(),
                entry.getAt(),
                Stored.value(ActorType.class, entry.getActorType()),
                entry.getActorId(),
                deviceNames.get(entry.getActorId()),
                entry.getAction(),
                entry.getTargetId(),
                deviceNames.get(entry.getTargetId()),
                entry.getResult(),
                entry.getAddress(),
                entry.getUserAgent(),
                entry.getJti(),
                entry.getReferralCode());
    }
}
