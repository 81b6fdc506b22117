package de.lokaltreu.server.areas.community;

import static org.assertj.core.api.Assertions.assertThat;

import de.lokaltreu.api.community.CreditAdjustment;
import de.lokaltreu.api.community.CreditEntry;
import de.lokaltreu.api.community.Invite;
import de.lokaltreu.api.community.InviteQuery;
import de.lokaltreu.api.community.InviteRoutes;
import de.lokaltreu.api.community.InviteTally;
import de.lokaltreu.api.community.NewSeason;
import de.lokaltreu.api.community.NewSuspension;
import de.lokaltreu.api.community.Rank;
import de.lokaltreu.api.community.RankChange;
import de.lokaltreu.api.community.Rule;
import de.lokaltreu.api.community.Standing;
import de.lokaltreu.api.community.StandingRoutes;
import de.lokaltreu.api.members.PageQuery;
import de.lokaltreu.server.testing.Race;
import de.lokaltreu.server.testing.Reply;
import de.lokaltreu.server.testing.Request;
import de.lokaltreu.server.testing.TestCommunity;
import de.lokaltreu.server.testing.TestMember;
import de.lokaltreu.server.testing.TestServer;
import de.lokaltreu.server.testing.TestShop;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.lifecycle.AfterContainer;

/** Random histories against the real server, some of whose steps happen at once. */
class CreditsPropertyTest {
    private static final TestServer SERVER = TestServer.start();

    enum Act {
        INVITE,
        DELETE,
        USE,
        CHANGE_RANK,
        ADJUST,
        START_SEASON,
        SUSPEND,
        LIFT,
        CLOSE_BRANCH
    }

    record Step(Act act, int number) {}

    @AfterContainer
    static void stop() {
        SERVER.close();
    }

    @Provide
    Arbitrary<List<List<Step>>> histories() {
        Arbitrary<Act> acts = Arbitraries.oneOf(
                Arbitraries.of(Act.class), Arbitraries.of(Act.INVITE, Act.DELETE, Act.ADJUST, Act.LIFT));
        return Combinators.combine(acts, Arbitraries.integers().between(0, 11))
                .as(Step::new)
                .list()
                .ofMinSize(1)
                .ofMaxSize(3)
                .list()
                .ofMinSize(6)
                .ofMaxSize(16);
    }

    @Property(tries = 15, seed = "77123")
    void aMembersCreditsAlwaysEqualTheirLedgerAndAreNeverNegative(@ForAll("histories") List<List<Step>> history) {
        TestCommunity community =
                TestCommunity.on(SERVER).with(Rule.INVITES_PER_HOUR, 99).with(Rule.CREDITS_VERIFIED, 2);
        TestMember member = community.member("Lea", Rank.VERIFIED);
        for (List<Step> together : history) {
            assertThat(Race.of(together.size(), runner -> take(community, member, together.get(runner))))
                    .allMatch(status -> status < 500);
            checkBooks(community, member);
        }
        SERVER.clock().advance(Duration.ofDays(3));
        SERVER.runJob("seasons");
        checkBooks(community, member);
    }

    private static void checkBooks(TestCommunity community, TestMember member) {
        List<CreditEntry> ledger = community
                .owner()
                .callOn(member.accountId(), StandingRoutes.CREDITS, new PageQuery(null))
                .items();
        Standing standing = member.standing();
        InviteTally invites = standing.invites();
        Function<CreditEntry.CreditKind, Integer> entries = kind ->
                (int) ledger.stream().filter(entry -> entry.kind() == kind).count();

        assertThat(standing.credits())
                .isNotNegative()
                .isEqualTo(ledger.stream().mapToInt(CreditEntry::amount).sum());
        assertThat(entries.apply(CreditEntry.CreditKind.SPENT))
                .isEqualTo(invites.open() + invites.used() + invites.expired() + invites.closed());
        assertThat(entries.apply(CreditEntry.CreditKind.REFUNDED)).isLessThanOrEqualTo(invites.closed());
        assertThat(ledger.stream()
                        .filter(entry -> entry.cause() == CreditEntry.CreditCause.RANK)
                        .map(CreditEntry::reason))
                .doesNotHaveDuplicates();
    }

    /** Returns the answer's status. */
    private static int take(TestCommunity community, TestMember member, Step step) {
        TestShop owner = community.owner();
        UUID id = member.accountId();
        Rank rank = List.of(Rank.values()).get(step.number() % 5);
        List<Invite> made = owner.call(InviteRoutes.ALL, new InviteQuery(null, null, id, null))
                .items();
        Optional<Invite> invite =
                made.isEmpty() ? Optional.empty() : Optional.of(made.get(step.number() % made.size()));
        LocalDate tomorrow =
                LocalDate.ofInstant(SERVER.clock().instant(), ZoneOffset.UTC).plusDays(1);
        Reply reply = switch (step.act()) {
            case INVITE -> member.send(Request.to(InviteRoutes.CREATE));
            case DELETE ->
                member.send(Request.to(InviteRoutes.DELETE)
                        .id(invite.map(Invite::id).orElse(id)));
            case USE -> community.tryJoin(invite.map(Invite::code).orElse("NONE"));
            case CHANGE_RANK ->
                owner.send(Request.to(StandingRoutes.CHANGE_RANK, new RankChange(rank))
                        .id(id));
            case ADJUST ->
                owner.send(Request.to(StandingRoutes.ADJUST_CREDITS, new CreditAdjustment(3 - step.number(), "Zufall"))
                        .id(id));
            case START_SEASON ->
                owner.send(Request.to(
                        StandingRoutes.START_SEASON,
                        new NewSeason("Saison", Rank.VERIFIED, 1 + step.number(), tomorrow)));
            case SUSPEND ->
                owner.send(Request.to(StandingRoutes.SUSPEND, new NewSuspension("Zufall", null))
                        .id(id));
            case LIFT -> owner.send(Request.to(StandingRoutes.LIFT).id(id));
            case CLOSE_BRANCH ->
                owner.send(Request.to(StandingRoutes.CLOSE_BRANCH).id(id));
        };
        return reply.status();
    }
}
