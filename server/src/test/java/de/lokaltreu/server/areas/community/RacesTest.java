package de.lokaltreu.server.areas.community;

import static de.lokaltreu.server.schema.Tables.ACCOUNTS;
import static org.assertj.core.api.Assertions.assertThat;

import de.lokaltreu.api.community.ApplicationStatus;
import de.lokaltreu.api.community.CommunityError;
import de.lokaltreu.api.community.CreditEntry;
import de.lokaltreu.api.community.Invite;
import de.lokaltreu.api.community.InviteRoutes;
import de.lokaltreu.api.community.InviteTally;
import de.lokaltreu.api.community.NewCampaignCode;
import de.lokaltreu.api.community.NewInvite;
import de.lokaltreu.api.community.NewSuspension;
import de.lokaltreu.api.community.OversightRoutes;
import de.lokaltreu.api.community.Rank;
import de.lokaltreu.api.community.Review;
import de.lokaltreu.api.community.Rule;
import de.lokaltreu.api.community.Standing;
import de.lokaltreu.api.community.StandingRoutes;
import de.lokaltreu.api.community.VerificationRoutes;
import de.lokaltreu.api.members.PageQuery;
import de.lokaltreu.api.wire.CoreError;
import de.lokaltreu.api.wire.ErrorCode;
import de.lokaltreu.server.areas.community.invites.PersonalInvites;
import de.lokaltreu.server.areas.community.joining.JoinCommunity;
import de.lokaltreu.server.kernel.errors.Refusal;
import de.lokaltreu.server.kernel.transactions.Actor;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import de.lokaltreu.server.platform.accounts.SignUp;
import de.lokaltreu.server.testing.Race;
import de.lokaltreu.server.testing.Reply;
import de.lokaltreu.server.testing.Request;
import de.lokaltreu.server.testing.TestCommunity;
import de.lokaltreu.server.testing.TestMember;
import de.lokaltreu.server.testing.TestServer;
import de.lokaltreu.server.testing.TestShop;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class RacesTest {
    @AutoClose
    static final TestServer SERVER = TestServer.start();

    private final TestCommunity community = TestCommunity.on(SERVER);
    private final TestShop owner = community.owner();

    @Test
    void fiftyForACodeWithTenUsesMakeTenMembersAndNoOtherAccount() {
        String code = community.campaign(null, 10).code();
        int accounts = SERVER.sql().fetchCount(ACCOUNTS);

        List<Reply> replies = Race.of(50, runner -> community.tryJoin(code));

        assertThat(replies).filteredOn(reply -> reply.status() == 201).hasSize(10);
        assertThat(replies)
                .filteredOn(reply -> reply.error() == CoreError.INVITE_INVALID)
                .hasSize(40);
        assertThat(owner.call(OversightRoutes.STATISTICS).members()).isEqualTo(11);
        assertThat(SERVER.sql().fetchCount(ACCOUNTS)).isEqualTo(accounts + 10);
    }

    /** Past HTTP and hashing, which would let the deletion win each time. */
    @Test
    void deletingAnInviteWhileItIsBeingUsedRefundsOrAdmitsAndNeverBoth() {
        TestMember maker = community.with(Rule.INVITES_PER_HOUR, 99).member("Lea", Rank.MODERATOR);
        for (int round = 0; round < 20; round++) {
            UUID invite = maker.invite().id();
            Standing before = maker.standing();
            List<Consumer<UnitOfWork>> rivals = List.of(
                    work -> PersonalInvites.delete(work, invite),
                    work -> JoinCommunity.admit(
                            work,
                            invite,
                            new SignUp.Newcomer(TestCommunity.newEmail(), "unused", Optional.empty()),
                            "Gast"));

            List<Boolean> won = Race.of(2, runner -> succeedsAs(maker, rivals.get(runner)));

            Standing after = maker.standing();
            assertThat(won).containsExactlyInAnyOrder(true, false);
            assertThat(after.credits() - before.credits()).isEqualTo(won.get(0) ? 1 : 0);
            assertThat(after.guests().all() - before.guests().all()).isEqualTo(won.get(1) ? 1 : 0);
        }
    }

    private boolean succeedsAs(TestMember actor, Consumer<UnitOfWork> action) {
        try {
            SERVER.inside().transactions().inTenant(community.id(), work -> {
                work.actAs(Actor.account(actor.accountId()));
                action.accept(work);
            });
            return true;
        } catch (Refusal refused) {
            return false;
        }
    }

    @Test
    void anInviteThatIsDeletedWhileItsGuestsPasswordIsHashedAdmitsNobody() {
        Invite invite = owner.invite();

        List<Reply> replies = Race.of(
                2,
                runner -> runner == 0
                        ? community.tryJoin(invite.code())
                        : owner.send(Request.to(InviteRoutes.DELETE).id(invite.id())));

        assertThat(replies.stream().map(Reply::status).toList()).isIn(List.of(422, 204), List.of(201, 409));
    }

    @Test
    void twoModeratorsApprovingGrantTheCreditsOnce() {
        List<TestMember> moderators =
                List.of(community.member("Eins", Rank.MODERATOR), community.member("Zwei", Rank.MODERATOR));
        TestMember applicant = community.newcomer("Jonas");
        UUID id = community.applicationOf(applicant).id();

        List<ErrorCode> refusals = Race.of(
                8,
                runner -> moderators
                        .get(runner % 2)
                        .refusalOn(id, VerificationRoutes.REVIEW, new Review(ApplicationStatus.APPROVED, null, null)));

        assertThat(refusals).containsOnlyOnce((ErrorCode) null).containsOnly(null, CoreError.ALREADY_DECIDED);
        assertThat(applicant
                        .call(StandingRoutes.OWN_CREDITS, new PageQuery(null))
                        .items())
                .extracting(CreditEntry::amount)
                .containsExactly(5);
    }

    @Test
    void aLastCreditMakesOneInvite() {
        TestMember maker = community
                .with(Rule.INVITES_PER_HOUR, 99)
                .with(Rule.CREDITS_VERIFIED, 1)
                .member("Lea", Rank.VERIFIED);

        List<ErrorCode> refusals = Race.of(10, runner -> maker.refusal(InviteRoutes.CREATE, new NewInvite(null, null)));

        assertThat(refusals).containsOnlyOnce((ErrorCode) null).containsOnly(null, CommunityError.NO_INVITE_CREDITS);
        assertThat(maker.standing())
                .extracting(Standing::credits, Standing::invites)
                .containsExactly(0, new InviteTally(1, 0, 0, 0));
    }

    @Test
    void noInviteOutlivesASuspensionThatItRaces() {
        TestMember maker = community.with(Rule.INVITES_PER_HOUR, 99).member("Lea", Rank.MODERATOR);

        List<Reply> replies = Race.of(
                8,
                runner -> runner == 3
                        ? owner.send(Request.to(StandingRoutes.SUSPEND, new NewSuspension("Spam", null))
                                .id(maker.accountId()))
                        : maker.send(Request.to(InviteRoutes.CREATE)));

        assertThat(replies).extracting(Reply::error).isSubsetOf(null, CoreError.MEMBER_SUSPENDED);
        assertThat(maker.standing().invites().open()).isZero();
    }

    @Test
    void twoWhoChooseOneCampaignCodeGetItOnce() {
        List<TestMember> admins = List.of(owner, community.member("Zweite", Rank.ADMIN));

        List<ErrorCode> refusals = Race.of(
                6,
                runner -> admins.get(runner % 2)
                        .refusal(
                                InviteRoutes.CREATE_CAMPAIGN,
                                new NewCampaignCode(5, 1, null, "FRUEHLING", null, null)));

        assertThat(refusals).containsOnlyOnce((ErrorCode) null).containsOnly(null, CommunityError.CODE_TAKEN);
    }
}
