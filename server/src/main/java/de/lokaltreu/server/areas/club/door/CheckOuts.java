package de.lokaltreu.server.areas.club.door;

import static de.lokaltreu.server.schema.Tables.CLUB_VISITS;

import de.lokaltreu.api.club.ClubAuditAction;
import de.lokaltreu.api.members.NoticeKind;
import de.lokaltreu.server.areas.club.chat.Friendships;
import de.lokaltreu.server.areas.club.cloakroom.Cloakroom;
import de.lokaltreu.server.areas.club.guests.GuestStatuses;
import de.lokaltreu.server.areas.club.guests.HeadCount;
import de.lokaltreu.server.areas.club.settings.CurrentClub;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import de.lokaltreu.server.platform.members.Notices;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import org.jooq.Condition;
import org.jooq.impl.DSL;

/** Ends visits, and sees to what follows from that. */
public final class CheckOuts {

    private CheckOuts() {}

    /** Nothing happens to a guest who is outside. */
    public static void run(UnitOfWork work, UUID guestId) {
        HeadCount.lock(work);
        // A door that is without the server may have let the guest in.
        Scans.note(work, guestId, false, null);
        if (work.sql()
                        .update(CLUB_VISITS)
                        .set(CLUB_VISITS.LEFT_AT, work.now())
                        .where(CLUB_VISITS.GUEST_ID.eq(guestId), CLUB_VISITS.LEFT_AT.isNull())
                        .execute()
                > 0) {
            seeOff(work, CLUB_VISITS.GUEST_ID.eq(guestId));
        }
    }

    /** Also sees off those who have checked in elsewhere. */
    static void ofIdle(UnitOfWork work) {
        int hours = CurrentClub.read(work).getIdleHours();
        work.sql()
                .update(CLUB_VISITS)
                .set(
                        CLUB_VISITS.LEFT_AT,
                        DSL.field(
                                "{0} + make_interval(hours => {1})",
                                CLUB_VISITS.LEFT_AT.getDataType(), CLUB_VISITS.ACTIVE_AT, DSL.val(hours)))
                .where(
                        CLUB_VISITS.LEFT_AT.isNull(),
                        CLUB_VISITS.ACTIVE_AT.le(work.now().minus(Duration.ofHours(hours))))
                .execute();
        seeOff(work, DSL.noCondition());
    }

    private static void seeOff(UnitOfWork work, Condition visits) {
        List<UUID> gone = work.sql()
                .update(CLUB_VISITS)
                .set(CLUB_VISITS.SEEN_OFF, true)
                .where(visits, CLUB_VISITS.LEFT_AT.isNotNull(), CLUB_VISITS.SEEN_OFF.isFalse())
                .returningResult(CLUB_VISITS.GUEST_ID)
                .fetch(CLUB_VISITS.GUEST_ID);
        if (gone.isEmpty()) {
            return;
        }
        for (UUID guestId : gone) {
            work.audit(ClubAuditAction.CHECKED_OUT, guestId);
            GuestStatuses.changed(work, guestId);
        }
        Notices.settle(
                work,
                gone,
                NoticeKind.YOUTH_PROTECTION_CURFEW,
                NoticeKind.YOUTH_PROTECTION_REMINDER,
                NoticeKind.YOUTH_PROTECTION_LEAVE_CLUB,
                NoticeKind.COMPANION_LEFT);
        Friendships.tellOfPresence(work, gone);
        Cloakroom.remind(work, gone);
        CurfewNotices.lookAt(work, CLUB_VISITS.COMPANION_ID.eq(DSL.any(gone.toArray(UUID[]::new))));
    }
}
