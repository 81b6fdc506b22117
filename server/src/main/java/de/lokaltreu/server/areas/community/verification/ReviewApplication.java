package de.lokaltreu.server.areas.community.verification;

import static de.lokaltreu.server.schema.Tables.APPLICATIONS;
import static java.util.Objects.requireNonNullElse;

import de.lokaltreu.api.community.Application;
import de.lokaltreu.api.community.Application.RemarkKind;
import de.lokaltreu.api.community.ApplicationStatus;
import de.lokaltreu.api.community.CommunityAuditAction;
import de.lokaltreu.api.community.Permission;
import de.lokaltreu.api.community.Rank;
import de.lokaltreu.api.community.Review;
import de.lokaltreu.api.members.NoticeKind;
import de.lokaltreu.api.wire.CoreError;
import de.lokaltreu.api.wire.Expectation;
import de.lokaltreu.api.wire.None;
import de.lokaltreu.server.areas.community.ranks.Ranks;
import de.lokaltreu.server.areas.community.rules.Moderators;
import de.lokaltreu.server.areas.community.standing.MemberStanding;
import de.lokaltreu.server.kernel.errors.Refusal;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import de.lokaltreu.server.platform.members.ConfirmEmail;
import de.lokaltreu.server.platform.members.Notices;
import de.lokaltreu.server.platform.members.TypedText;
import java.util.UUID;
import org.jooq.Condition;
import org.jspecify.annotations.Nullable;

/** A reviewer decides, asks or takes a note. Of several who decide at once, the first does and the others are told so. */
public final class ReviewApplication {
    private ReviewApplication() {}

    public static Application run(UnitOfWork work, UUID id, Review review) {
        MemberStanding reviewer = MemberStanding.acting(work).require(Permission.REVIEW_APPLICATIONS);
        MemberStanding applicant =
                MemberStanding.lock(work, Applications.read(work, id).getApplicantId());
        reviewer.requireOtherThan(applicant.id());
        String note = TypedText.orNull(review.note());
        if (review.status() == ApplicationStatus.PENDING) {
            if (note == null) {
                throw Refusal.invalid("note", Expectation.REQUIRED);
            }
        } else {
            decide(work, id, applicant, review.status(), TypedText.orNull(review.message()));
        }
        Applications.remark(work, id, RemarkKind.NOTE, note);
        work.audit(CommunityAuditAction.APPLICATION_REVIEWED, id);
        Moderators.tell(work);
        return Applications.show(work, id);
    }

    private static void decide(
            UnitOfWork work, UUID id, MemberStanding applicant, ApplicationStatus status, @Nullable String message) {
        if (status == ApplicationStatus.NEEDS_INFO && message == null) {
            throw Refusal.invalid("message", Expectation.REQUIRED);
        }
        if (setStatus(work, APPLICATIONS.ID.eq(id), status) == 0) {
            throw Refusal.of(CoreError.ALREADY_DECIDED);
        }
        Applications.remark(work, id, RemarkKind.MESSAGE, message);
        if (status == ApplicationStatus.APPROVED && applicant.rank() == Rank.UNVERIFIED) {
            Ranks.give(work, applicant, Rank.VERIFIED);
        }
        NoticeKind notice = switch (status) {
            case APPROVED -> NoticeKind.APPLICATION_APPROVED;
            case REJECTED -> NoticeKind.APPLICATION_REJECTED;
            case NEEDS_INFO, PENDING -> NoticeKind.APPLICATION_NEEDS_INFO;
        };
        Notices.tell(work, applicant.id(), notice, requireNonNullElse(message, ""));
    }

    /** For a member whom an admin has promoted past the queue. */
    public static void approveAnyOpen(UnitOfWork work, UUID memberId) {
        setStatus(work, APPLICATIONS.APPLICANT_ID.eq(memberId), ApplicationStatus.APPROVED);
    }

    private static int setStatus(UnitOfWork work, Condition which, ApplicationStatus status) {
        return work.sql()
                .update(APPLICATIONS)
                .set(APPLICATIONS.STATUS, status)
                .set(APPLICATIONS.BY_ID, work.actorId())
                .set(APPLICATIONS.REVIEWED_AT, work.now())
                .where(which, Applications.OPEN)
                .execute();
    }

    public static None confirmEmail(UnitOfWork work, UUID memberId, ConfirmEmail confirm) {
        MemberStanding reviewer = MemberStanding.acting(work).require(Permission.REVIEW_APPLICATIONS);
        MemberStanding.lock(work, memberId);
        reviewer.requireOtherThan(memberId);
        confirm.byModerator(work, memberId);
        Moderators.tell(work);
        return None.NONE;
    }
}
