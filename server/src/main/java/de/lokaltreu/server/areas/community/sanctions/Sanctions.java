package de.lokaltreu.server.areas.community.sanctions;

import static de.lokaltreu.server.schema.Tables.SUSPENSIONS;

import de.lokaltreu.api.accounts.Role;
import de.lokaltreu.api.audit.AuditAction;
import de.lokaltreu.api.community.CommunityAuditAction;
import de.lokaltreu.api.community.CommunityError;
import de.lokaltreu.api.community.Lifting;
import de.lokaltreu.api.community.NewSuspension;
import de.lokaltreu.api.community.Permission;
import de.lokaltreu.api.community.Sanction;
import de.lokaltreu.api.community.Sanction.SanctionKind;
import de.lokaltreu.api.community.Statement;
import de.lokaltreu.api.members.NoticeKind;
import de.lokaltreu.api.restraints.RestraintKind;
import de.lokaltreu.api.wire.CoreError;
import de.lokaltreu.api.wire.ErrorCode;
import de.lokaltreu.api.wire.Expectation;
import de.lokaltreu.server.areas.community.invites.InviteRights;
import de.lokaltreu.server.areas.community.rules.Moderators;
import de.lokaltreu.server.areas.community.standing.MemberStanding;
import de.lokaltreu.server.kernel.db.Ids;
import de.lokaltreu.server.kernel.errors.Refusal;
import de.lokaltreu.server.kernel.transactions.AuditDetails;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import de.lokaltreu.server.platform.members.Members;
import de.lokaltreu.server.platform.members.Notices;
import de.lokaltreu.server.platform.members.TypedText;
import de.lokaltreu.server.platform.messaging.mail.MailTemplate;
import de.lokaltreu.server.platform.restraints.Restraints;
import de.lokaltreu.server.schema.tables.records.AuditEntriesRecord;
import de.lokaltreu.server.schema.tables.records.RestraintsRecord;
import de.lokaltreu.server.schema.tables.records.SuspensionsRecord;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jooq.Condition;
import org.jspecify.annotations.Nullable;

/** Warning or suspending a member, the one appeal, and what comes of it. */
public final class Sanctions {
    private Sanctions() {}

    public static void warn(UnitOfWork work, UUID memberId, Statement reason) {
        lockBelowActor(work, memberId);
        impose(work, memberId, SanctionKind.WARNING, reason.text().strip(), null);
        Notices.tell(work, memberId, NoticeKind.WARNED, reason.text().strip());
        done(work, CommunityAuditAction.MEMBER_WARNED, memberId);
    }

    public static void suspend(UnitOfWork work, UUID memberId, NewSuspension wanted) {
        if (lockBelowActor(work, memberId).isSuspended(work)) {
            throw Refusal.of(CoreError.ALREADY_DECIDED);
        }
        Instant until = wanted.until();
        if (until != null && !until.isAfter(work.now())) {
            throw Refusal.invalid("until", Expectation.IN_FUTURE);
        }
        String reason = wanted.text().strip();
        impose(work, memberId, SanctionKind.SUSPENSION, reason, until);
        Members.setSuspended(work, memberId, true);
        InviteRights.closeAllOf(work, memberId);
        AuditEntriesRecord entry = done(work, CommunityAuditAction.MEMBER_SUSPENDED, memberId);
        if (until == null) {
            Notices.tell(work, memberId, NoticeKind.SUSPENDED, reason);
        } else {
            String end = MailTemplate.moment(until, work.zone());
            Notices.tell(work, memberId, NoticeKind.SUSPENDED_UNTIL, end, reason);
            new AuditDetails().with("suspendedUntil", end).addTo(entry);
        }
    }

    /** The suspension that holds for a member. */
    public static SuspensionsRecord suspensionOf(UnitOfWork work, UUID memberId) {
        Members.read(work, memberId);
        // Whether somebody is suspended is not for every member to learn.
        if (!memberId.equals(work.actorId())) {
            MemberStanding.acting(work).require(Permission.SUSPEND_MEMBERS);
        }
        return work.sql()
                .fetchOptional(SUSPENSIONS, SUSPENSIONS.MEMBER_ID.eq(memberId), SanctionList.SUSPENDS)
                .orElseThrow(() -> Refusal.of(CoreError.ALREADY_DECIDED));
    }

    public static SuspensionsRecord warning(UnitOfWork work, UUID id) {
        return work.sql()
                .fetchOptional(SUSPENSIONS, SUSPENSIONS.ID.eq(id), SUSPENSIONS.KIND.eq(SanctionKind.WARNING))
                .orElseThrow(Refusal::notFound);
    }

    public static void lift(UnitOfWork work, SuspensionsRecord sanction, Lifting lifting) {
        lockBelowActor(work, sanction.getMemberId());
        var changed = new SuspensionsRecord();
        changed.setLiftedAt(work.now());
        changed.setLiftedBy(work.actorId());
        changed.setLiftReason(TypedText.orNull(lifting.reason()));
        change(work, sanction, SanctionList.HOLDS, changed, CoreError.ALREADY_DECIDED);
        release(work, sanction);
    }

    /** The job that ends the suspensions whose time is up. */
    public static void endThosePast(UnitOfWork work) {
        Condition past = SanctionList.SUSPENDS.and(SUSPENSIONS.UNTIL.le(work.now()));
        if (work.sql().fetchExists(SUSPENSIONS, past)) {
            work.locks().tenant();
            work.sql()
                    .update(SUSPENSIONS)
                    .set(SUSPENSIONS.LIFTED_AT, SUSPENSIONS.UNTIL)
                    .where(past)
                    .returning()
                    .fetch()
                    .forEach(ended -> release(work, ended));
        }
    }

    public static Sanction appeal(UnitOfWork work, SuspensionsRecord sanction, Statement appeal) {
        if (!sanction.getMemberId().equals(work.actorId())) {
            throw Refusal.notFound();
        }
        MemberStanding.lock(work, work.actorId());
        var changed = new SuspensionsRecord();
        changed.setAppeal(appeal.text().strip());
        changed.setAppealedAt(work.now());
        change(
                work,
                sanction,
                SanctionList.HOLDS.and(SUSPENSIONS.APPEAL.isNull()),
                changed,
                sanction.getLiftedAt() == null ? CommunityError.ALREADY_APPEALED : CoreError.ALREADY_DECIDED);
        done(work, CommunityAuditAction.APPEAL_MADE, work.actorId());
        return SanctionList.of(work, work.actorId(), SUSPENSIONS.ID.eq(sanction.getId()))
                .get(0);
    }

    public static void rejectAppeal(UnitOfWork work, SuspensionsRecord sanction, Statement reason) {
        UUID memberId = lockBelowActor(work, sanction.getMemberId()).id();
        var changed = new SuspensionsRecord();
        changed.setRejection(reason.text().strip());
        changed.setRejectedAt(work.now());
        changed.setRejectedBy(work.actorId());
        change(work, sanction, SanctionList.APPEAL_WAITS, changed, CoreError.ALREADY_DECIDED);
        Notices.tell(
                work,
                memberId,
                sanction.getKind() == SanctionKind.WARNING
                        ? NoticeKind.WARNING_APPEAL_REJECTED
                        : NoticeKind.APPEAL_REJECTED,
                changed.getRejection());
        done(work, CommunityAuditAction.APPEAL_REJECTED, memberId);
    }

    /** For a member who is going. A suspension then keeps them out, so that coming back brings no second appeal either. */
    public static void keep(UnitOfWork work, UUID memberId) {
        work.sql()
                .fetchOptional(SUSPENSIONS, SUSPENSIONS.MEMBER_ID.eq(memberId), SanctionList.SUSPENDS)
                .ifPresent(suspension -> Restraints.keepOnce(work, memberId, asRestraint(work, suspension)));
    }

    public static RestraintsRecord asRestraint(UnitOfWork work, SuspensionsRecord suspension) {
        RestraintsRecord kept = Restraints.draft(work, RestraintKind.SUSPENSION, "", suspension.getUntil());
        kept.setSince(suspension.getAt());
        kept.setNote(suspension.getReason());
        return kept;
    }

    private static void impose(
            UnitOfWork work, UUID memberId, SanctionKind kind, String reason, @Nullable Instant until) {
        var sanction = new SuspensionsRecord();
        sanction.setId(Ids.next());
        sanction.setMemberId(memberId);
        sanction.setKind(kind);
        sanction.setAt(work.now());
        sanction.setById(work.actorId());
        sanction.setReason(reason);
        sanction.setUntil(until);
        work.insert(sanction);
    }

    private static void release(UnitOfWork work, SuspensionsRecord sanction) {
        UUID memberId = sanction.getMemberId();
        if (sanction.getKind() == SanctionKind.WARNING) {
            Notices.settle(work, memberId, NoticeKind.WARNED, sanction.getReason());
            Notices.tell(work, memberId, NoticeKind.WARNING_LIFTED);
            done(work, CommunityAuditAction.WARNING_LIFTED, memberId);
        } else {
            Members.setSuspended(work, memberId, false);
            Notices.settle(
                    work,
                    List.of(memberId),
                    NoticeKind.SUSPENDED,
                    NoticeKind.SUSPENDED_UNTIL,
                    NoticeKind.APPEAL_REJECTED);
            Notices.tell(work, memberId, NoticeKind.SUSPENSION_LIFTED);
            done(work, CommunityAuditAction.SUSPENSION_LIFTED, memberId);
        }
    }

    /** The owner stands above the other admins. */
    private static MemberStanding lockBelowActor(UnitOfWork work, UUID memberId) {
        MemberStanding actor = MemberStanding.acting(work).require(Permission.SUSPEND_MEMBERS);
        MemberStanding member = MemberStanding.lock(work, memberId);
        actor.requireOtherThan(memberId);
        if (member.rank().isAtLeast(actor.rank()) && Members.role(work, actor.id()) != Role.OWNER) {
            throw Refusal.of(CoreError.RANK_TOO_LOW);
        }
        return member;
    }

    private static void change(
            UnitOfWork work,
            SuspensionsRecord sanction,
            Condition still,
            SuspensionsRecord changed,
            ErrorCode otherwise) {
        if (work.sql()
                        .update(SUSPENSIONS)
                        .set(changed)
                        .where(SUSPENSIONS.ID.eq(sanction.getId()), still)
                        .execute()
                == 0) {
            throw Refusal.of(otherwise);
        }
    }

    private static AuditEntriesRecord done(UnitOfWork work, AuditAction action, UUID memberId) {
        Moderators.tellWith(work, memberId);
        return work.audit(action, memberId);
    }
}
