package de.lokaltreu.server.areas.community;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import de.lokaltreu.api.community.ApplicationStatus;
import de.lokaltreu.api.community.Branch;
import de.lokaltreu.api.community.BulkOutcome;
import de.lokaltreu.api.community.BulkReview;
import de.lokaltreu.api.community.CampaignCode;
import de.lokaltreu.api.community.CampaignLimits;
import de.lokaltreu.api.community.CommunityError;
import de.lokaltreu.api.community.CommunityLiveEvent;
import de.lokaltreu.api.community.CommunityStatistics;
import de.lokaltreu.api.community.Guests;
import de.lokaltreu.api.community.InviteRoutes;
import de.lokaltreu.api.community.InviteTally;
import de.lokaltreu.api.community.Lifting;
import de.lokaltreu.api.community.MemberFile;
import de.lokaltreu.api.community.NewInvite;
import de.lokaltreu.api.community.NewSuspension;
import de.lokaltreu.api.community.OversightRoutes;
import de.lokaltreu.api.community.Rank;
import de.lokaltreu.api.community.Review;
import de.lokaltreu.api.community.Rule;
import de.lokaltreu.api.community.Sanction;
import de.lokaltreu.api.community.Standing;
import de.lokaltreu.api.community.StandingRoutes;
import de.lokaltreu.api.community.Statement;
import de.lokaltreu.api.community.TreeNode;
import de.lokaltreu.api.community.TreeQuery;
import de.lokaltreu.api.community.VerificationRoutes;
import de.lokaltreu.api.live.CoreLiveEvent;
import de.lokaltreu.api.live.LiveEvent;
import de.lokaltreu.api.members.MemberRoutes;
import de.lokaltreu.api.members.Notice;
import de.lokaltreu.api.members.PageQuery;
import de.lokaltreu.api.members.Person;
import de.lokaltreu.api.wire.CoreError;
import de.lokaltreu.server.areas.community.sample.SampleScene;
import de.lokaltreu.server.testing.LiveListener;
import de.lokaltreu.server.testing.Request;
import de.lokaltreu.server.testing.TestCommunity;
import de.lokaltreu.server.testing.TestMember;
import de.lokaltreu.server.testing.TestServer;
import de.lokaltreu.server.testing.TestShop;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class ModeratingTest {
    @AutoClose
    static final TestServer SERVER = TestServer.start();

    private final TestCommunity community = TestCommunity.on(SERVER);
    private final TestShop owner = community.owner();
    private final TestMember member = community.with(Rule.INVITES_PER_HOUR, 9).member("Lea", Rank.VERIFIED);

    private List<TreeNode> below(TestMember parent) {
        return owner.call(StandingRoutes.TREE, new TreeQuery(null, parent == null ? null : parent.accountId()))
                .items();
    }

    @Test
    void aSuspensionEndsOpenInvitesAndAllowsOneAppeal() {
        TestMember moderator = community.member("Mod", Rank.MODERATOR);
        String code = member.invite().code();
        UUID id = member.accountId();
        assertThat(moderator.refusalOn(owner.accountId(), StandingRoutes.SUSPEND, new NewSuspension("Putsch", null)))
                .isEqualTo(CoreError.RANK_TOO_LOW);

        moderator.callOn(id, StandingRoutes.SUSPEND, new NewSuspension("Spam", null));

        assertThat(community.tryJoin(code).error()).isEqualTo(CoreError.INVITE_INVALID);
        assertThat(member.refusal(InviteRoutes.CREATE, new NewInvite(null, null)))
                .isEqualTo(CoreError.MEMBER_SUSPENDED);
        assertThat(member.standing().suspension())
                .extracting(Sanction::reason, Sanction::by)
                .containsExactly("Spam", null);
        member.call(StandingRoutes.APPEAL, new Statement("Ein Irrtum"));
        assertThat(moderator.call(StandingRoutes.APPEALS, new PageQuery(null)).items())
                .extracting(Sanction::appeal)
                .containsExactly("Ein Irrtum");
        moderator.callOn(id, StandingRoutes.REJECT_APPEAL, new Statement("Nein"));
        assertThat(moderator.standing().waiting().appeals()).isZero();
        assertThat(member.refusal(StandingRoutes.APPEAL, new Statement("Doch")))
                .isEqualTo(CommunityError.ALREADY_APPEALED);

        moderator.callOn(id, StandingRoutes.LIFT, new Lifting(null));
        assertThat(member.standing())
                .extracting(Standing::suspension, Standing::credits)
                .containsExactly(null, 4);
        assertThat(community.tryJoin(code).error()).isEqualTo(CoreError.INVITE_INVALID);
        assertThat(member.notices())
                .extracting(Notice::kind)
                .startsWith("SUSPENSION_LIFTED", "APPEAL_REJECTED", "SUSPENDED");
    }

    @Test
    void theTreeShowsEachMembersStandingAndABranchsInvitesCloseTogether() {
        TestMember guest = community.join(member.invite().code(), "Gast");
        community.setRank(guest, Rank.VERIFIED);
        community.suspend(community.join(member.invite().code(), "Spammer"), "Spam");
        TestMember grandGuest = community.join(guest.invite().code(), "Enkel");
        List<String> inBranch = List.of(member.invite().code(), guest.invite().code());
        String outside = owner.invite().code();

        assertThat(below(null))
                .extracting(node -> node.member().id(), TreeNode::children)
                .containsExactly(tuple(owner.accountId(), 1));
        assertThat(below(owner)).extracting(TreeNode::guests).containsExactly(new Guests(2, 1, 1));
        assertThat(below(member))
                .extracting(node -> node.member().displayName(), TreeNode::suspended, TreeNode::children)
                .containsExactly(tuple("Gast", false, 1), tuple("Spammer", true, 0));
        assertThat(owner.callOn(grandGuest.accountId(), StandingRoutes.MEMBER_FILE)
                        .ancestors())
                .extracting(Person::displayName)
                .containsExactly("Admin", "Lea", "Gast");
        assertThat(owner.callOn(member.accountId(), StandingRoutes.BRANCH)).isEqualTo(new Branch(4, 2));

        assertThat(owner.callOn(member.accountId(), StandingRoutes.CLOSE_BRANCH))
                .isEqualTo(new Branch(4, 2));

        assertThat(inBranch).extracting(code -> community.tryJoin(code).error()).containsOnly(CoreError.INVITE_INVALID);
        assertThat(community.tryJoin(outside).status()).isEqualTo(201);
        assertThat(guest.notices().get(0).kind()).isEqualTo("INVITES_CLOSED");
    }

    @Test
    void theStatisticsCountByTheTenantsMonths() {
        int year = LocalDate.ofInstant(SERVER.clock().instant(), ZoneOffset.UTC).getYear() + 3;
        SERVER.clock().set(Instant.parse(year + "-01-31T22:30:00Z"));
        TestMember january = community.join(member.invite().code(), "Januar");
        owner.callOn(
                community.applicationOf(january).id(),
                VerificationRoutes.REVIEW,
                new Review(ApplicationStatus.APPROVED, null, null));
        SERVER.clock().advance(Duration.ofHours(1));
        community.applicationOf(community.join(community.campaign(null, 3).code(), "Februar"));
        member.invite();
        SERVER.clock().advance(Duration.ofDays(2));
        january.call(MemberRoutes.ME);

        CommunityStatistics figures = owner.call(OversightRoutes.STATISTICS);

        assertThat(List.of(figures.members(), figures.verified(), figures.activeVerified()))
                .containsExactly(4, 2, 1);
        assertThat(figures.invites()).isEqualTo(new InviteTally(1, 2, 0, 0));
        assertThat(figures.applications()).isEqualTo(new CommunityStatistics.ApplicationTally(1, 0, 1, 0));
        assertThat(List.of(
                        figures.queue().underOneDay(),
                        figures.queue().underThreeDays(),
                        figures.queue().older()))
                .containsExactly(0, 1, 0);
        assertThat(figures.months())
                .hasSize(12)
                .endsWith(
                        new CommunityStatistics.CommunityMonth(LocalDate.of(year, 1, 1), 1, 3, 1, 1, 1, 1),
                        new CommunityStatistics.CommunityMonth(LocalDate.of(year, 2, 1), 1, 4, 1, 0, 1, 0));
    }

    @Test
    void aNewModeratorsOpenPageHearsOfTheQueueAndAMembersDoesNot() {
        TestMember plain = community.newcomer("Still");
        try (LiveListener promoted = member.listen();
                LiveListener other = plain.listen()) {
            promoted.awaitEvent(CoreLiveEvent.READY);
            other.awaitEvent(CoreLiveEvent.READY);

            community.setRank(member, Rank.MODERATOR);
            community.prepare(plain);

            promoted.awaitEvent(CommunityLiveEvent.COMMUNITY_CHANGED);
            other.awaitEvent(CoreLiveEvent.MEMBER_CHANGED);
            assertThat(other.events())
                    .extracting(LiveEvent::type)
                    .doesNotContain(CommunityLiveEvent.COMMUNITY_CHANGED.key());
        }
    }

    @Test
    void theDemosCommunityHasSomethingInEveryView() {
        TestCommunity demo = TestCommunity.on(SERVER);

        String link = new SampleScene(SERVER.inside().transactions(), demo.id(), SERVER.url()).fill();

        CommunityStatistics figures = demo.owner().call(OversightRoutes.STATISTICS);
        assertThat(List.of(
                        figures.applications().pending(),
                        figures.invites().open(),
                        figures.invites().expired(),
                        demo.owner().standing().waiting().appeals()))
                .allMatch(count -> count > 0);
        assertThat(demo.owner().call(OversightRoutes.SUSPECTS).addresses()).isNotEmpty();
        assertThat(SERVER.site()
                        .signIn("mitglied1@lokaltreu.example", TestMember.PASSWORD)
                        .standing()
                        .rank())
                .isEqualTo(Rank.MODERATOR);
        assertThat(demo.tryJoin(URI.create(link).getFragment()).status()).isEqualTo(201);
    }

    @Test
    void theFileKeepsWhatWasLiftedWithWhoWhenAndWhyAndAMemberSeesNoModeratorsName() {
        TestMember moderator = community.member("Mod", Rank.MODERATOR);
        UUID id = member.accountId();
        UUID warning = moderator
                .callOn(id, StandingRoutes.WARN, new Statement("Werbung"))
                .sanctions()
                .get(0)
                .id();
        assertThat(moderator.refusalOn(warning, StandingRoutes.APPEAL_WARNING, new Statement("Für sie")))
                .isEqualTo(CoreError.NOT_FOUND);
        member.callOn(warning, StandingRoutes.APPEAL_WARNING, new Statement("War ein Tipp"));
        moderator.callOn(warning, StandingRoutes.REJECT_WARNING_APPEAL, new Statement("Mit Rabattcode"));
        assertThat(member.refusalOn(warning, StandingRoutes.APPEAL_WARNING, new Statement("Doch")))
                .isEqualTo(CommunityError.ALREADY_APPEALED);
        assertThat(member.standing().warnings())
                .extracting(Sanction::appealRejection, Sanction::by, Sanction::appealRejectedBy)
                .containsExactly(tuple("Mit Rabattcode", null, null));
        assertThat(member.invite().code()).isNotEmpty();

        owner.callOn(warning, StandingRoutes.LIFT_WARNING, new Lifting("Verjährt"));
        community.suspend(member, "Spam");
        moderator.callOn(id, StandingRoutes.LIFT, new Lifting("Konto war gekapert"));
        MemberFile file = moderator.callOn(id, StandingRoutes.ADD_NOTE, new Statement("Passwort geändert"));

        assertThat(file.sanctions())
                .allMatch(each -> each.liftedAt() != null)
                .extracting(
                        Sanction::reason,
                        each -> each.by().id(),
                        each -> each.liftedBy().id(),
                        Sanction::liftReason)
                .containsExactly(
                        tuple("Spam", owner.accountId(), moderator.accountId(), "Konto war gekapert"),
                        tuple("Werbung", moderator.accountId(), owner.accountId(), "Verjährt"));
        assertThat(file.notes())
                .extracting(MemberFile.Note::text, note -> note.by().displayName())
                .containsExactly(tuple("Passwort geändert", "Mod"));
        assertThat(member.standing().warnings()).isEmpty();
        community.setRank(member, Rank.MODERATOR);
        assertThat(member.callOn(id, StandingRoutes.MEMBER_FILE).notes()).isEmpty();
    }

    @Test
    void aSuspensionForATimeEndsByItselfAndLiftingNeedsNoBody() {
        Instant until = SERVER.clock().instant().plusSeconds(120).truncatedTo(ChronoUnit.SECONDS);
        owner.callOn(member.accountId(), StandingRoutes.SUSPEND, new NewSuspension("Abkühlen", until));
        SERVER.runJob("suspensions");
        assertThat(member.standing().suspension().until()).isEqualTo(until);

        SERVER.clock().set(until.plusSeconds(30));
        SERVER.runJob("suspensions");
        assertThat(member.call(MemberRoutes.ME).suspended()).isFalse();
        assertThat(owner.callOn(member.accountId(), StandingRoutes.MEMBER_FILE).sanctions())
                .extracting(Sanction::liftedAt, Sanction::liftedBy)
                .containsExactly(tuple(until, null));

        community.suspend(member, "Noch einmal");
        assertThat(owner.send(Request.to(StandingRoutes.LIFT).id(member.accountId()))
                        .error())
                .isNull();
    }

    @Test
    void severalApplicationsAreDecidedAtOnceAndTheLogNamesEachApplicantAndDecision() {
        TestMember anna = community.newcomer("Anna");
        List<UUID> ids = Stream.of(anna, community.newcomer("Ben"), community.newcomer("Cem"))
                .map(each -> community.applicationOf(each).id())
                .toList();
        owner.callOn(ids.get(2), VerificationRoutes.REVIEW, new Review(ApplicationStatus.REJECTED, null, null));

        BulkOutcome outcome = owner.call(
                VerificationRoutes.REVIEW_MANY, new BulkReview(ids, ApplicationStatus.APPROVED, "Willkommen", null));

        assertThat(outcome.skipped()).containsExactly(ids.get(2));
        assertThat(anna.standing())
                .extracting(Standing::rank, Standing::credits)
                .containsExactly(Rank.VERIFIED, 5);
        assertThat(owner.audit("community.application.reviewed"))
                .extracting(entry -> entry.details().stream()
                        .map(detail -> detail.describe(Locale.GERMAN))
                        .toList())
                .containsExactlyInAnyOrder(
                        List.of("Ergebnis: angenommen", "Antrag von: Anna"),
                        List.of("Ergebnis: angenommen", "Antrag von: Ben"),
                        List.of("Ergebnis: abgelehnt", "Antrag von: Cem"));
    }

    @Test
    void aCampaignCodeThatWasUsedUpGoesOnWithItsLinkAndNobodyUsesItTwice() {
        CampaignCode code = community.campaign("FLYER", 1);
        TestMember first = community.join("FLYER", "Erste");
        assertThat(first.standing().invitedBy()).isNull();
        assertThat(owner.callOn(first.accountId(), StandingRoutes.MEMBER_FILE)
                        .member()
                        .moderation()
                        .byCampaign())
                .isTrue();
        first.call(MemberRoutes.LEAVE);
        CampaignLimits more = new CampaignLimits(3, code.expiresAt().plus(Duration.ofDays(30)));

        assertThat(owner.callOn(code.id(), InviteRoutes.CHANGE_CAMPAIGN, more).linkUrl())
                .isEqualTo(code.linkUrl());
        SERVER.clock().advance(Duration.ofDays(31));
        community.join("FLYER", "Zweite");
        assertThat(SERVER.site()
                        .send(community.joining("FLYER", first.email(), "Erste"))
                        .error())
                .isEqualTo(CommunityError.CODE_ALREADY_USED);
        assertThat(owner.refusalOn(code.id(), InviteRoutes.CHANGE_CAMPAIGN, new CampaignLimits(1, more.expiresAt())))
                .isEqualTo(CoreError.INVALID_REQUEST);
        owner.callOn(code.id(), InviteRoutes.DEACTIVATE_CAMPAIGN);
        assertThat(owner.refusalOn(code.id(), InviteRoutes.CHANGE_CAMPAIGN, more))
                .isEqualTo(CoreError.ALREADY_DECIDED);
    }
}
