package de.lokaltreu.server.areas.club.door;

import static de.lokaltreu.server.schema.Tables.CLUB_CONFLICTS;

import de.lokaltreu.api.club.ClubAuditAction;
import de.lokaltreu.api.club.ClubLiveEvent;
import de.lokaltreu.api.club.door.Conflict;
import de.lokaltreu.api.members.NoticeKind;
import de.lokaltreu.api.wire.None;
import de.lokaltreu.server.areas.club.guests.ClubStaff;
import de.lokaltreu.server.kernel.db.Ids;
import de.lokaltreu.server.kernel.errors.Refusal;
import de.lokaltreu.server.kernel.live.Topic;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import de.lokaltreu.server.platform.members.MemberNames;
import de.lokaltreu.server.platform.members.Notices;
import de.lokaltreu.server.schema.tables.records.ClubConflictsRecord;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.function.Function;
import org.jooq.Condition;
import org.jspecify.annotations.Nullable;

/** What stations did without the server and has proved wrong. The door and the admins see it until one of them settles it. */
public final class Conflicts {
    private Conflicts() {}

    /** A row for {@link #add}, about something that the acting device did. */
    public static ClubConflictsRecord draft(
            UnitOfWork work, Conflict.ConflictKind kind, Instant at, @Nullable UUID guestId) {
        return new ClubConflictsRecord(Ids.next(), work.tenantId(), at, kind, work.actorId(), guestId, null, null);
    }

    /** The admins are told of the first of a list. */
    public static void add(UnitOfWork work, ClubConflictsRecord conflict) {
        if (!work.sql().fetchExists(CLUB_CONFLICTS)) {
            Notices.tellAdmins(work, NoticeKind.OFFLINE_CONFLICTS);
        }
        work.insert(conflict);
        announce(work);
    }

    /** For those that a later report has cleared up. Returns them. */
    public static List<ClubConflictsRecord> remove(UnitOfWork work, Condition... which) {
        List<ClubConflictsRecord> removed =
                work.sql().deleteFrom(CLUB_CONFLICTS).where(which).returning().fetch();
        if (!removed.isEmpty()) {
            announce(work);
        }
        return removed;
    }

    static None settle(UnitOfWork work, UUID id) {
        work.locks().tenantShared();
        if (remove(work, CLUB_CONFLICTS.ID.eq(id)).isEmpty()) {
            throw Refusal.notFound();
        }
        work.audit(ClubAuditAction.CONFLICT_SETTLED, id);
        return None.NONE;
    }

    static List<Conflict> open(UnitOfWork work) {
        List<ClubConflictsRecord> rows = work.sql()
                .selectFrom(CLUB_CONFLICTS)
                .orderBy(CLUB_CONFLICTS.AT, CLUB_CONFLICTS.ID)
                .fetch();
        MemberNames guests = MemberNames.in(work, rows, CLUB_CONFLICTS.GUEST_ID);
        Function<@Nullable UUID, @Nullable String> devices =
                ClubStaff.names(work, rows.stream().map(ClubConflictsRecord::getDeviceId));
        return rows.stream()
                .map(row -> new Conflict(
                        row.getId(),
                        row.getAt(),
                        row.getKind(),
                        devices.apply(row.getDeviceId()),
                        guests.find(row.getGuestId()),
                        row.getNumber()))
                .toList();
    }

    private static void announce(UnitOfWork work) {
        work.afterCommit().announce(Topic.staffOf(work.tenantId()), ClubLiveEvent.DOOR_CHANGED, null);
    }
}
