package de.lokaltreu.server.areas.community.verification;

import static de.lokaltreu.server.schema.Tables.APPLICATIONS;
import static de.lokaltreu.server.schema.Tables.APPLICATION_REMARKS;
import static java.util.Objects.requireNonNullElse;

import de.lokaltreu.api.community.Application;
import de.lokaltreu.api.community.Application.RemarkKind;
import de.lokaltreu.api.community.ApplicationQuery;
import de.lokaltreu.api.community.ApplicationStatus;
import de.lokaltreu.api.community.CommunityMember;
import de.lokaltreu.api.community.Permission;
import de.lokaltreu.api.wire.Page;
import de.lokaltreu.server.areas.community.standing.MemberList;
import de.lokaltreu.server.areas.community.standing.MemberStanding;
import de.lokaltreu.server.kernel.db.Ids;
import de.lokaltreu.server.kernel.errors.Refusal;
import de.lokaltreu.server.kernel.routing.PageCursor;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import de.lokaltreu.server.platform.members.MemberNames;
import de.lokaltreu.server.schema.tables.records.ApplicationRemarksRecord;
import de.lokaltreu.server.schema.tables.records.ApplicationsRecord;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jooq.Condition;
import org.jooq.impl.DSL;
import org.jspecify.annotations.Nullable;

/** Reads applications, and notes what is said about them. */
public final class Applications {
    static final Condition OPEN = APPLICATIONS.STATUS.in(ApplicationStatus.PENDING, ApplicationStatus.NEEDS_INFO);

    private Applications() {}

    public static Page<Application> queue(UnitOfWork work, ApplicationQuery query) {
        MemberStanding.acting(work).require(Permission.REVIEW_APPLICATIONS);
        ApplicationStatus status = requireNonNullElse(query.status(), ApplicationStatus.PENDING);
        var others = work.sql().selectFrom(APPLICATIONS).where(toReview(work, status));
        Page<ApplicationsRecord> page = status == ApplicationStatus.PENDING
                ? PageCursor.oldestFirst(others, query.cursor(), APPLICATIONS.AT, APPLICATIONS.ID)
                : PageCursor.newestFirst(others, query.cursor(), APPLICATIONS.AT, APPLICATIONS.ID);
        return new Page<>(describe(work, page.items(), true), page.next());
    }

    public static Condition toReview(UnitOfWork work, ApplicationStatus status) {
        return APPLICATIONS.STATUS.eq(status).and(APPLICATIONS.APPLICANT_ID.ne(work.actorId()));
    }

    /** The newest first. The caller has checked that the actor is this member or a reviewer. */
    public static List<Application> of(UnitOfWork work, UUID memberId) {
        return describe(
                work,
                work.sql()
                        .selectFrom(APPLICATIONS)
                        .where(APPLICATIONS.APPLICANT_ID.eq(memberId))
                        .orderBy(APPLICATIONS.AT.desc(), APPLICATIONS.ID.desc())
                        .fetch(),
                !memberId.equals(work.actorId()));
    }

    /** A download also has the reviewers' notes, which are data about the applicant, though not who wrote them. */
    public static List<String> notesOnActor(UnitOfWork work) {
        return work.sql()
                .select(APPLICATION_REMARKS.WORDS)
                .from(APPLICATION_REMARKS)
                .join(APPLICATIONS)
                .on(APPLICATIONS.ID.eq(APPLICATION_REMARKS.APPLICATION_ID))
                .where(APPLICATIONS.APPLICANT_ID.eq(work.actorId()), APPLICATION_REMARKS.KIND.eq(RemarkKind.NOTE))
                .fetch(APPLICATION_REMARKS.WORDS);
    }

    static ApplicationsRecord read(UnitOfWork work, UUID id) {
        return work.sql().fetchOptional(APPLICATIONS, APPLICATIONS.ID.eq(id)).orElseThrow(Refusal::notFound);
    }

    static Application show(UnitOfWork work, UUID id) {
        ApplicationsRecord row = read(work, id);
        return describe(work, List.of(row), !row.getApplicantId().equals(work.actorId()))
                .get(0);
    }

    static void remark(UnitOfWork work, UUID id, RemarkKind kind, @Nullable String words) {
        if (words != null) {
            work.insert(new ApplicationRemarksRecord(
                    Ids.next(), work.tenantId(), id, work.now(), kind, work.actorId(), words));
        }
    }

    private static List<Application> describe(UnitOfWork work, List<ApplicationsRecord> rows, boolean forReviewer) {
        if (rows.isEmpty()) {
            return List.of();
        }
        List<ApplicationRemarksRecord> remarks = work.sql()
                .selectFrom(APPLICATION_REMARKS)
                .where(
                        APPLICATION_REMARKS.APPLICATION_ID.eq(DSL.any(
                                rows.stream().map(ApplicationsRecord::getId).toArray(UUID[]::new))),
                        forReviewer ? DSL.noCondition() : APPLICATION_REMARKS.KIND.ne(RemarkKind.NOTE))
                .orderBy(APPLICATION_REMARKS.AT, APPLICATION_REMARKS.ID)
                .fetch();
        Map<UUID, CommunityMember> applicants = forReviewer
                ? MemberList.forModerators(
                        work,
                        rows.stream().map(ApplicationsRecord::getApplicantId).toList())
                : Map.of();
        MemberNames recommenders = MemberNames.in(work, rows, APPLICATIONS.RECOMMENDER_ID);
        MemberNames reviewers = MemberNames.in(work, forReviewer ? rows : List.of(), APPLICATIONS.BY_ID);
        MemberNames authors = MemberNames.in(work, forReviewer ? remarks : List.of(), APPLICATION_REMARKS.BY_ID);
        return rows.stream()
                .map(row -> new Application(
                        row.getId(),
                        row.getAt(),
                        row.getStatus(),
                        row.getReason(),
                        applicants.get(row.getApplicantId()),
                        recommenders.find(row.getRecommenderId()),
                        row.getRecommenderId() == null ? null : row.getRecommendation(),
                        reviewers.find(row.getById()),
                        row.getReviewedAt(),
                        remarks.stream()
                                .filter(remark -> remark.getApplicationId().equals(row.getId()))
                                .map(remark -> new Application.Remark(
                                        remark.getAt(),
                                        remark.getKind(),
                                        authors.find(remark.getById()),
                                        remark.getWords()))
                                .toList()))
                .toList();
    }
}
