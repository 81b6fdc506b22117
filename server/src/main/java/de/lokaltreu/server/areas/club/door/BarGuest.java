package de.lokaltreu.server.areas.club.door;

import static de.lokaltreu.server.schema.Tables.CLUB_BARS;

import de.lokaltreu.api.accounts.Role;
import de.lokaltreu.api.club.ClubAuditAction;
import de.lokaltreu.api.club.ClubError;
import de.lokaltreu.api.club.door.NewBar;
import de.lokaltreu.api.members.NoticeKind;
import de.lokaltreu.api.restraints.RestraintKind;
import de.lokaltreu.api.wire.Expectation;
import de.lokaltreu.server.areas.club.guests.GuestStatus;
import de.lokaltreu.server.areas.club.guests.GuestStatuses;
import de.lokaltreu.server.kernel.errors.Refusal;
import de.lokaltreu.server.kernel.live.LiveSignal;
import de.lokaltreu.server.kernel.live.Topic;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import de.lokaltreu.server.platform.members.Notices;
import de.lokaltreu.server.platform.messaging.mail.MailTemplate;
import de.lokaltreu.server.platform.restraints.Restraints;
import de.lokaltreu.server.schema.tables.records.ClubBarsRecord;
import de.lokaltreu.server.schema.tables.records.RestraintsRecord;
import java.time.Instant;
import java.util.List;
import java.util.UUID;

/** Keeps a guest out. The guest is told that, and until when, but not why. */
public final class BarGuest {

    private BarGuest() {}

    public static void bar(UnitOfWork work, UUID id, NewBar wanted) {
        GuestStatus guest = AssessGuest.begin(work, id);
        Instant until = wanted.until();
        if (until != null && !until.isAfter(work.now())) {
            throw Refusal.invalid("until", Expectation.IN_FUTURE);
        }
        work.sql().deleteFrom(CLUB_BARS).where(CLUB_BARS.ACCOUNT_ID.eq(id)).execute();
        Restraints.drop(work, id, RestraintKind.BAR, "");
        work.insert(new ClubBarsRecord(work.tenantId(), id, wanted.reason().strip(), work.now(), until));
        CheckOuts.run(work, id);
        if (until == null) {
            Notices.tell(work, id, NoticeKind.BARRED);
        } else {
            Notices.tell(work, id, NoticeKind.BARRED_UNTIL, MailTemplate.moment(until, work.zone()));
        }
        work.audit(ClubAuditAction.GUEST_BARRED, id);
        GuestStatuses.changed(work, id);
        if (guest.role() == Role.MEMBER) {
            work.afterCommit()
                    .signal(new LiveSignal.Dismiss(Topic.member(work.tenantId(), id), ClubError.GUEST_BARRED));
        }
    }

    static void lift(UnitOfWork work, UUID id) {
        if (AssessGuest.begin(work, id).bar() != null) {
            Restraints.drop(work, id, RestraintKind.BAR, "");
            end(work, id);
        }
    }

    /** Does nothing about somebody who is no barred guest. */
    public static void end(UnitOfWork work, UUID id) {
        if (work.sql().deleteFrom(CLUB_BARS).where(CLUB_BARS.ACCOUNT_ID.eq(id)).execute() > 0) {
            Notices.settle(work, List.of(id), NoticeKind.BARRED, NoticeKind.BARRED_UNTIL);
            Notices.tell(work, id, NoticeKind.BAR_LIFTED);
            work.audit(ClubAuditAction.BAR_LIFTED, id);
            GuestStatuses.changed(work, id);
        }
    }

    /** For a guest who is going. */
    public static void keep(UnitOfWork work, GuestStatus guest) {
        ClubBarsRecord bar = guest.bar();
        if (bar != null) {
            Restraints.keepOnce(work, guest.id(), asRestraint(work, bar));
        }
        work.sql()
                .deleteFrom(CLUB_BARS)
                .where(CLUB_BARS.ACCOUNT_ID.eq(guest.id()))
                .execute();
    }

    public static RestraintsRecord asRestraint(UnitOfWork work, ClubBarsRecord bar) {
        RestraintsRecord kept = Restraints.draft(work, RestraintKind.BAR, "", bar.getUntil());
        kept.setSince(bar.getSince());
        kept.setNote(bar.getReason());
        return kept;
    }

    /** An admin's connection also serves the owner's app, and stays. */
    public static void refuseConnection(UnitOfWork work) {
        if (GuestStatuses.find(work, work.actorId())
                .filter(guest -> guest.bar() != null && guest.role() == Role.MEMBER)
                .isPresent()) {
            throw Refusal.of(ClubError.GUEST_BARRED);
        }
    }
}
