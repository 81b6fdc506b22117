package de.lokaltreu.server.areas.community.verification;

import static de.lokaltreu.server.schema.Tables.ACCOUNTS;
import static de.lokaltreu.server.schema.Tables.APPLICATIONS;
import static de.lokaltreu.server.schema.Tables.MEMBERS;
import static de.lokaltreu.server.schema.Tables.STANDINGS;

import de.lokaltreu.api.community.Application;
import de.lokaltreu.api.community.Application.Recommendation;
import de.lokaltreu.api.community.Application.RemarkKind;
import de.lokaltreu.api.community.ApplicationStatus;
import de.lokaltreu.api.community.CommunityAuditAction;
import de.lokaltreu.api.community.CommunityError;
import de.lokaltreu.api.community.Consent;
import de.lokaltreu.api.community.NewApplication;
import de.lokaltreu.api.community.Permission;
import de.lokaltreu.api.community.Rank;
import de.lokaltreu.api.community.Rule;
import de.lokaltreu.api.community.Standing;
import de.lokaltreu.api.community.Statement;
import de.lokaltreu.api.members.NoticeKind;
import de.lokaltreu.api.members.Person;
import de.lokaltreu.api.restraints.RestraintKind;
import de.lokaltreu.api.wire.CoreError;
import de.lokaltreu.api.wire.None;
import de.lokaltreu.server.areas.community.rules.CommunityRules;
import de.lokaltreu.server.areas.community.rules.Moderators;
import de.lokaltreu.server.areas.community.standing.MemberStanding;
import de.lokaltreu.server.kernel.db.Ids;
import de.lokaltreu.server.kernel.errors.Refusal;
import de.lokaltreu.server.kernel.routing.PageCursor;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import de.lokaltreu.server.platform.accounts.Emails;
import de.lokaltreu.server.platform.members.Members;
import de.lokaltreu.server.platform.members.NameSearch;
import de.lokaltreu.server.platform.members.Notices;
import de.lokaltreu.server.platform.restraints.Restraints;
import de.lokaltreu.server.schema.tables.records.ApplicationsRecord;
import de.lokaltreu.server.schema.tables.records.MembersRecord;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.jooq.Condition;
import org.jooq.Field;
import org.jooq.Record1;
import org.jooq.impl.DSL;

/** What applicants and those who recommend them do. */
public final class Apply {
    private Apply() {}

    /** The days count from joining this community, as an old account elsewhere says nothing here. */
    public static Standing.Checklist checklist(UnitOfWork work, MemberStanding member) {
        MembersRecord profile = Members.read(work, member.id());
        boolean confirmed = Members.confirmedEmail(work, member.id()).isPresent();
        Instant oldEnoughAt = profile.getJoinedAt().plus(member.rules().days(Rule.DAYS_BEFORE_APPLYING));
        boolean oldEnough = !work.now().isBefore(oldEnoughAt);
        List<String> missing = Stream.of(MEMBERS.CITY, MEMBERS.ABOUT)
                .filter(field -> profile.get(field) == null)
                .map(Field::getName)
                .toList();
        Condition own = APPLICATIONS.APPLICANT_ID.eq(member.id());
        Optional<Instant> nextAt = Stream.concat(
                        lastApplied(work, member.id()).stream(),
                        Restraints.on(work, member.id(), RestraintKind.WAITING_TIME).stream()
                                .map(kept -> Instant.parse(kept.getValue())))
                .max(Comparator.naturalOrder())
                .map(last -> last.plus(member.rules().days(Rule.DAYS_BETWEEN_APPLICATIONS)))
                .filter(work.now()::isBefore);
        boolean mayApply = confirmed
                && oldEnough
                && missing.isEmpty()
                && nextAt.isEmpty()
                && member.rank() == Rank.UNVERIFIED
                && !work.sql().fetchExists(APPLICATIONS, own, Applications.OPEN);
        return new Standing.Checklist(confirmed, oldEnough, oldEnoughAt, missing, nextAt.orElse(null), mayApply);
    }

    /** For a member who is going. */
    public static void keepWaitingTime(UnitOfWork work, UUID memberId) {
        lastApplied(work, memberId).ifPresent(last -> {
            Instant end = last.plus(CommunityRules.of(work).days(Rule.DAYS_BETWEEN_APPLICATIONS));
            Restraints.keepOnce(
                    work, memberId, Restraints.draft(work, RestraintKind.WAITING_TIME, last.toString(), end));
        });
    }

    private static Optional<Instant> lastApplied(UnitOfWork work, UUID memberId) {
        return work.sql()
                .select(DSL.max(APPLICATIONS.AT))
                .from(APPLICATIONS)
                .where(APPLICATIONS.APPLICANT_ID.eq(memberId))
                .fetchOptional(Record1::value1);
    }

    public static Application run(UnitOfWork work, NewApplication wanted) {
        MemberStanding applicant = MemberStanding.lockActing(work);
        if (!checklist(work, applicant).mayApply()) {
            throw Refusal.of(CommunityError.NOT_READY_TO_APPLY);
        }
        var application = new ApplicationsRecord();
        application.setId(Ids.next());
        application.setApplicantId(applicant.id());
        application.setAt(work.now());
        application.setStatus(ApplicationStatus.PENDING);
        application.setReason(wanted.reason().strip());
        if (wanted.recommender() != null) {
            application.setRecommenderId(findRecommender(work, applicant, wanted.recommender()));
            application.setRecommendation(Recommendation.ASKED);
            Notices.tell(work, application.getRecommenderId(), NoticeKind.RECOMMENDATION_ASKED);
        }
        work.insert(application);
        work.audit(CommunityAuditAction.APPLICATION_MADE, application.getId());
        Moderators.tellWith(work, applicant.id());
        return Applications.show(work, application.getId());
    }

    /** Of several with one name, the applicant's inviter is meant. */
    private static UUID findRecommender(UnitOfWork work, MemberStanding applicant, String typed) {
        Rank lowest = applicant.rules().lowestRankFor(Permission.RECOMMEND);
        work.planEachQuery();
        List<UUID> found = work.sql()
                .select(MEMBERS.ID)
                .from(MEMBERS)
                .join(STANDINGS)
                .on(STANDINGS.MEMBER_ID.eq(MEMBERS.ID))
                .where(
                        NameSearch.isNamed(MEMBERS.DISPLAY_NAME, typed)
                                .or(MEMBERS.ID.eq(DSL.select(ACCOUNTS.ID)
                                        .from(ACCOUNTS)
                                        .where(ACCOUNTS.EMAIL.eq(Emails.normalise(typed))))),
                        STANDINGS.RANK.in(Stream.of(Rank.values())
                                .filter(rank -> rank.isAtLeast(lowest))
                                .toList()),
                        MEMBERS.ID.ne(applicant.id()),
                        MEMBERS.ID.notIn(Members.suspendedIds(work)))
                .fetch(MEMBERS.ID);
        if (found.contains(applicant.row().getInviterId())) {
            return applicant.row().getInviterId();
        }
        if (found.size() != 1) {
            throw Refusal.of(CommunityError.RECOMMENDER_UNKNOWN);
        }
        return found.get(0);
    }

    public static Application answer(UnitOfWork work, UUID id, Statement answer) {
        MemberStanding applicant = MemberStanding.lockActing(work);
        if (!Applications.read(work, id).getApplicantId().equals(applicant.id())) {
            throw Refusal.notFound();
        }
        int reopened = work.sql()
                .update(APPLICATIONS)
                .set(APPLICATIONS.STATUS, ApplicationStatus.PENDING)
                .where(APPLICATIONS.ID.eq(id), APPLICATIONS.STATUS.eq(ApplicationStatus.NEEDS_INFO))
                .execute();
        if (reopened == 0) {
            throw Refusal.of(CoreError.ALREADY_DECIDED);
        }
        Applications.remark(work, id, RemarkKind.ANSWER, answer.text().strip());
        work.audit(CommunityAuditAction.APPLICATION_ANSWERED, id);
        Moderators.tellWith(work, applicant.id());
        return Applications.show(work, id);
    }

    public static None recommend(UnitOfWork work, UUID id, Consent consent) {
        work.locks().tenantShared();
        ApplicationsRecord application = Applications.read(work, id);
        if (!work.actorId().equals(application.getRecommenderId())) {
            throw Refusal.notFound();
        }
        if (consent.agree()) {
            MemberStanding.acting(work).require(Permission.RECOMMEND);
        }
        int answered = work.sql()
                .update(APPLICATIONS)
                .set(APPLICATIONS.RECOMMENDATION, consent.agree() ? Recommendation.AGREED : Recommendation.DECLINED)
                .where(APPLICATIONS.ID.eq(id), waitsForActor(work))
                .execute();
        if (answered == 0) {
            throw Refusal.of(CoreError.ALREADY_DECIDED);
        }
        work.audit(CommunityAuditAction.RECOMMENDATION_ANSWERED, id);
        Members.changed(work, work.actorId());
        if (askedOfActor(work).isEmpty()) {
            Notices.settle(work, List.of(work.actorId()), NoticeKind.RECOMMENDATION_ASKED);
        }
        Moderators.tellWith(work, application.getApplicantId());
        return None.NONE;
    }

    public static List<Standing.RecommendationAsked> askedOfActor(UnitOfWork work) {
        return work.sql()
                .select(APPLICATIONS.ID, MEMBERS.ID, MEMBERS.DISPLAY_NAME, APPLICATIONS.AT)
                .from(APPLICATIONS)
                .join(MEMBERS)
                .on(MEMBERS.ID.eq(APPLICATIONS.APPLICANT_ID))
                .where(waitsForActor(work))
                .orderBy(APPLICATIONS.AT)
                .limit(PageCursor.PAGE_SIZE)
                .fetch(row -> new Standing.RecommendationAsked(
                        row.value1(), new Person(row.value2(), row.value3()), row.value4()));
    }

    private static Condition waitsForActor(UnitOfWork work) {
        return APPLICATIONS
                .RECOMMENDER_ID
                .eq(work.actorId())
                .and(APPLICATIONS.RECOMMENDATION.eq(Recommendation.ASKED))
                .and(Applications.OPEN);
    }
}
