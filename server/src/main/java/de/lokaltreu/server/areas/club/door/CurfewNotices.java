package de.lokaltreu.server.areas.club.door;

import static de.lokaltreu.server.schema.Tables.CLUB_VISITS;
import static java.util.Objects.requireNonNull;

import de.lokaltreu.api.club.ClubAuditAction;
import de.lokaltreu.api.members.NoticeKind;
import de.lokaltreu.server.areas.club.calendar.CurrentNight;
import de.lokaltreu.server.areas.club.guests.GuestStatus;
import de.lokaltreu.server.areas.club.guests.GuestStatuses;
import de.lokaltreu.server.areas.club.guests.HeadCount;
import de.lokaltreu.server.areas.club.guests.YouthProtection;
import de.lokaltreu.server.areas.club.settings.CurrentClub;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import de.lokaltreu.server.platform.members.Notices;
import de.lokaltreu.server.schema.tables.records.ClubVisitsRecord;
import java.time.Duration;
import java.time.Instant;
import org.jooq.Condition;

/** Tells the minors inside what has become true of them. It goes by the state and not the minute, so an outage only delays it. */
public final class CurfewNotices {

    private CurfewNotices() {}

    /** The door's job. Minors come first, so that one who stood idle through an outage is told before being checked out. */
    public static void patrol(UnitOfWork work) {
        HeadCount.lock(work);
        Instant idleSince =
                work.now().minus(Duration.ofHours(CurrentClub.read(work).getIdleHours()));
        lookAt(work, CLUB_VISITS.NIGHT.eq(CurrentNight.of(work).date()).or(CLUB_VISITS.ACTIVE_AT.gt(idleSince)));
        CheckOuts.ofIdle(work);
    }

    /** The door must be locked, which is what makes each notice go once. */
    public static void lookAt(UnitOfWork work, Condition among) {
        GuestStatuses.all(work, GuestStatuses.minorsInside(work).and(among))
                .forEach(minor -> lookAt(work, minor, requireNonNull(minor.visit())));
    }

    private static void lookAt(UnitOfWork work, GuestStatus minor, ClubVisitsRecord visit) {
        boolean mustLeave = YouthProtection.mustLeave(minor);
        boolean leftAlone = YouthProtection.isLeftAlone(minor);
        var changed = new ClubVisitsRecord();
        if (leftAlone != visit.getLeftAlone()) {
            changed.setLeftAlone(leftAlone);
            if (leftAlone && !mustLeave) {
                Notices.tell(work, minor.id(), NoticeKind.COMPANION_LEFT);
            }
        }
        if (mustLeave != visit.getToldToLeave()) {
            changed.setToldToLeave(mustLeave);
            if (mustLeave) {
                Notices.tell(work, minor.id(), NoticeKind.YOUTH_PROTECTION_LEAVE_CLUB);
                work.audit(ClubAuditAction.TOLD_TO_LEAVE, minor.id());
            }
        }
        if (!mustLeave && !visit.getReminded() && isCurfewNear(minor)) {
            changed.setReminded(true);
            Notices.tell(
                    work,
                    minor.id(),
                    NoticeKind.YOUTH_PROTECTION_REMINDER,
                    CurrentClub.curfewTime(minor.club()).toString());
        }
        if (changed.changed()) {
            work.sql()
                    .update(CLUB_VISITS)
                    .set(changed)
                    .where(CLUB_VISITS.ID.eq(visit.getId()))
                    .execute();
            GuestStatuses.changed(work, minor.id());
        }
    }

    private static boolean isCurfewNear(GuestStatus minor) {
        Instant curfew = YouthProtection.curfewFor(minor);
        return curfew != null
                && minor.companion() == null
                && !minor.now()
                        .isBefore(curfew.minus(Duration.ofMinutes(minor.club().getReminderMinutes())));
    }
}
