package de.lokaltreu.server.areas.community.overview;

import static de.lokaltreu.server.schema.Tables.APPLICATIONS;
import static de.lokaltreu.server.schema.Tables.INVITES;
import static de.lokaltreu.server.schema.Tables.STANDINGS;

import de.lokaltreu.api.community.ApplicationStatus;
import de.lokaltreu.api.community.CommunityMember;
import de.lokaltreu.api.community.MemberFile;
import de.lokaltreu.api.community.Permission;
import de.lokaltreu.api.community.Rank;
import de.lokaltreu.api.community.Rule;
import de.lokaltreu.api.community.Sanction;
import de.lokaltreu.api.community.Standing;
import de.lokaltreu.server.areas.community.invites.InviteList;
import de.lokaltreu.server.areas.community.invites.PersonalInvites;
import de.lokaltreu.server.areas.community.sanctions.SanctionList;
import de.lokaltreu.server.areas.community.standing.MemberList;
import de.lokaltreu.server.areas.community.standing.MemberStanding;
import de.lokaltreu.server.areas.community.tree.InviteTree;
import de.lokaltreu.server.areas.community.verification.Applications;
import de.lokaltreu.server.areas.community.verification.Apply;
import de.lokaltreu.server.kernel.errors.Refusal;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import de.lokaltreu.server.platform.members.MemberNames;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.jooq.impl.DSL;

/** All about one member: for the member, and for moderators. */
public final class ShowMember {
    private ShowMember() {}

    public static Standing own(UnitOfWork work) {
        MemberStanding me = MemberStanding.acting(work);
        Optional<Sanction> suspension = SanctionList.suspension(work, me.id());
        List<Permission> may = Stream.of(Permission.values())
                .filter(permission -> suspension.isEmpty() && me.may(permission))
                .toList();
        boolean reviews = may.contains(Permission.REVIEW_APPLICATIONS);
        boolean suspends = may.contains(Permission.SUSPEND_MEMBERS);
        return new Standing(
                me.rank(),
                may,
                me.isAdmin() ? null : me.row().getCredits(),
                PersonalInvites.nextPossibleAt(work, me).orElse(null),
                me.rules().number(Rule.INVITE_DAYS),
                InviteList.tally(work, INVITES.MAKER_ID.eq(me.id())),
                InviteTree.guestsOf(work, me.id()),
                MemberNames.in(work, List.of(me.row()), STANDINGS.INVITER_ID)
                        .find(me.row().getByCampaign() ? null : me.row().getInviterId()),
                me.rank() == Rank.UNVERIFIED ? Apply.checklist(work, me) : null,
                Applications.of(work, me.id()).stream().findFirst().orElse(null),
                suspension.orElse(null),
                SanctionList.of(work, me.id(), SanctionList.WARNS),
                suspension.isEmpty() ? Apply.askedOfActor(work) : List.of(),
                reviews || suspends
                        ? new Standing.Waiting(
                                reviews
                                        ? work.sql()
                                                .fetchCount(
                                                        APPLICATIONS,
                                                        Applications.toReview(work, ApplicationStatus.PENDING))
                                        : 0,
                                suspends ? SanctionList.waitingAppeals(work) : 0)
                        : null);
    }

    public static MemberFile file(UnitOfWork work, UUID id) {
        MemberStanding reader = MemberStanding.acting(work).requireModerator();
        boolean own = reader.id().equals(id);
        CommunityMember member = Optional.ofNullable(
                        MemberList.forModerators(work, List.of(id)).get(id))
                .orElseThrow(Refusal::notFound);
        return new MemberFile(
                member,
                InviteTree.guestsOf(work, id),
                InviteList.tally(work, INVITES.MAKER_ID.eq(id)),
                InviteTree.ancestorsOf(work, id),
                SanctionList.suspension(work, id).orElse(null),
                SanctionList.of(work, id, DSL.noCondition()),
                reader.may(Permission.REVIEW_APPLICATIONS) ? Applications.of(work, id) : List.of(),
                own ? List.of() : MemberNotes.on(work, id));
    }
}
