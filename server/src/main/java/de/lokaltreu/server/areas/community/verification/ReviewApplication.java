package de.lokaltreu.server.areas.community.verification;

import static de.lokaltreu.server.schema.Tables.APPLICATIONS;
import static java.util.Objects.requireNonNullElse;

import de.lokaltreu.api.community.Application;
import de.lokaltreu.api.community.Application.RemarkKind;
import de.lokaltreu.api.community.ApplicationStatus;
import de.lokaltreu.api.community.BulkOutcome;
import de.lokaltreu.api.community.BulkReview;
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
import de.lokaltreu.server.kernel.transactions.AuditDetails;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import de.lokaltreu.server.platform.members.ConfirmEmail;
import de.lokaltreu.server.platform.members.Notices;
import de.lokaltreu.server.platform.members.TypedText;
import java.util.List;
import java.util.Map;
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
        finish(work, id, review.status(), note);
        Moderators.tell(work);
        return Applications.show(work, id);
    }

    /** With the tenant to itself, since it changes many members. */
    public static BulkOutcome many(UnitOfWork work, BulkReview review) {
        MemberStanding.acting(work).require(Permission.REVIEW_APPLICATIONS);
        if (review.ids().isEmpty() || review.ids().size() > BulkReview.MOST) {
            throw Refusal.invalid("ids", "must have 1 to " + BulkReview.MOST + " entries");
        }
        if (review.status() != ApplicationStatus.APPROVED && review.status() != ApplicationStatus.REJECTED) {
            throw Refusal.invalid("status", "must be approved or rejected");
        }
        work.locks().tenant();
        Map<UUID, UUID> applicants = work.sql()
                .fetch(
                        APPLICATIONS,
                        APPLICATIONS.ID.in(review.ids()),
                        Applications.OPEN,
                        APPLICATIONS.APPLICANT_ID.ne(work.actorId()))
                .intoMap(APPLICATIONS.ID, APPLICATIONS.APPLICANT_ID);
        applicants.forEach((id, applicant) -> {
            decide(work, id, MemberStanding.read(work, applicant), review.status(), TypedText.orNull(review.message()));
            finish(work, id, review.status(), TypedText.orNull(review.note()));
        });
        Moderators.tell(work);
        return new BulkOutcome(
                List.copyOf(applicants.keySet()),
                review.ids().stream()
                        .filter(id -> !applicants.containsKey(id))
                        .distinct()
                        .toList());
    }

    private static void finish(UnitOfWork work, UUID id, ApplicationStatus status, @Nullable String note) {
        Applications.remark(work, id, RemarkKind.NOTE, note);
        new AuditDetails().with("decision", status).addTo(work.audit(CommunityAuditAction.APPLICATION_REVIEWED, id));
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
