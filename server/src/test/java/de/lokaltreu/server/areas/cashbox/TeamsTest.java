package de.lokaltreu.server.areas.cashbox;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import de.lokaltreu.api.accounts.Role;
import de.lokaltreu.api.cashbox.CashboxError;
import de.lokaltreu.api.cashbox.books.BookEntry;
import de.lokaltreu.api.cashbox.books.BookRoutes;
import de.lokaltreu.api.cashbox.books.EntryQuery;
import de.lokaltreu.api.cashbox.books.NewCharge;
import de.lokaltreu.api.cashbox.books.NewPayment;
import de.lokaltreu.api.cashbox.books.Posting;
import de.lokaltreu.api.cashbox.dues.DueRoutes;
import de.lokaltreu.api.cashbox.dues.NewDue;
import de.lokaltreu.api.cashbox.imports.ImportRoutes;
import de.lokaltreu.api.cashbox.players.Player;
import de.lokaltreu.api.cashbox.players.PlayerAccount;
import de.lokaltreu.api.cashbox.players.PlayerChoice;
import de.lokaltreu.api.cashbox.players.PlayerDetails;
import de.lokaltreu.api.cashbox.players.PlayerQuery;
import de.lokaltreu.api.cashbox.players.PlayerRoutes;
import de.lokaltreu.api.cashbox.teams.Archiving;
import de.lokaltreu.api.cashbox.teams.NewMembership;
import de.lokaltreu.api.cashbox.teams.NewTeammate;
import de.lokaltreu.api.cashbox.teams.TeamCode;
import de.lokaltreu.api.cashbox.teams.TeamRoutes;
import de.lokaltreu.api.cashbox.teams.TeamSettings;
import de.lokaltreu.api.cashbox.teams.Teammate;
import de.lokaltreu.api.members.AdminChoice;
import de.lokaltreu.api.members.MemberRoutes;
import de.lokaltreu.api.status.RegistrationMode;
import de.lokaltreu.api.tenants.AreaName;
import de.lokaltreu.api.tenants.NewTenant;
import de.lokaltreu.api.tenants.TenantRoutes;
import de.lokaltreu.api.wire.Binary;
import de.lokaltreu.api.wire.CoreError;
import de.lokaltreu.api.wire.Headers;
import de.lokaltreu.api.wire.None;
import de.lokaltreu.api.wire.TypedCodes;
import de.lokaltreu.api.wire.Upload;
import de.lokaltreu.server.areas.cashbox.teams.GiroCode;
import de.lokaltreu.server.testing.Reply;
import de.lokaltreu.server.testing.Request;
import de.lokaltreu.server.testing.TestCommunity;
import de.lokaltreu.server.testing.TestMember;
import de.lokaltreu.server.testing.TestPictures;
import de.lokaltreu.server.testing.TestServer;
import de.lokaltreu.server.testing.TestShop;
import de.lokaltreu.server.testing.TestTeam;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class TeamsTest {

    @AutoClose
    static final TestServer SERVER = TestServer.start();

    private final TestTeam team = TestTeam.on(SERVER);
    private final TestShop owner = team.owner();

    @Test
    void aCodeLetsInUntilItIsRenewedOrSwitchedOffAndMembersDoNotSeeIt() {
        String old = team.code();
        assertThat(SERVER.customer()
                        .call(
                                TeamRoutes.INVITATION,
                                new TeamCode(" " + TypedCodes.inFours(old, "-").toLowerCase(Locale.ROOT)))
                        .id())
                .isEqualTo(team.id());
        assertThat(team.member("Jonas").call(TeamRoutes.TEAM).inviteCode()).isNull();

        String renewed = owner.call(TeamRoutes.RENEW_CODE).inviteCode();
        assertThat(SERVER.customer()
                        .refusal(
                                TeamRoutes.JOIN,
                                new NewTeammate(old, TestCommunity.newEmail(), TestMember.PASSWORD, "Spät")))
                .isEqualTo(CoreError.INVITE_INVALID);

        owner.withAreas(AreaName.CASHBOX, AreaName.COMMUNITY);
        assertThat(SERVER.shop().refusal(TeamRoutes.JOIN_SIGNED_IN, new NewMembership(renewed, "Ohne Einladung")))
                .isEqualTo(CoreError.INVITE_REQUIRED);
        owner.call(TeamRoutes.DROP_CODE);
        assertThat(SERVER.customer().refusal(TeamRoutes.INVITATION, new TeamCode(renewed)))
                .isEqualTo(CoreError.INVITE_INVALID);
    }

    @Test
    void oneAccountInTwoTeamsNeverSeesOnesDataInTheOther() {
        TestTeam other = TestTeam.on(SERVER);
        TestMember here = team.member("Jonas");
        here.call(TeamRoutes.JOIN_SIGNED_IN, new NewMembership(other.code(), "Jo"));
        UUID player = here.call(PlayerRoutes.CLAIM, new PlayerChoice(null)).id();
        Posting fine = here.call(BookRoutes.CHARGE, TestTeam.fineOf(500, player));
        Function<Request, Reply> there = request -> here.send(request.header(Headers.TENANT_ID, other.id()));

        assertThat(there.apply(Request.to(PlayerRoutes.LIST))
                        .answerOf(PlayerRoutes.LIST)
                        .items())
                .isEmpty();
        assertThat(there.apply(Request.to(BookRoutes.ENTRIES, EntryQuery.of(player)))
                        .answerOf(BookRoutes.ENTRIES)
                        .items())
                .isEmpty();
        assertThat(there.apply(Request.to(BookRoutes.SUMMARY))
                        .answerOf(BookRoutes.SUMMARY)
                        .owedCents())
                .isZero();
        assertThat(List.of(
                        Request.to(PlayerRoutes.ONE).id(player),
                        Request.to(BookRoutes.CHARGE, TestTeam.fineOf(1, player)),
                        Request.to(BookRoutes.PAY, NewPayment.of(player, 1)),
                        Request.to(BookRoutes.UNDO).id(fine.id()),
                        Request.to(PlayerRoutes.CLAIM, new PlayerChoice(player))))
                .allSatisfy(request -> assertThat(there.apply(request).error()).isEqualTo(CoreError.NOT_FOUND));
        assertThat(team.summary().owedCents()).isEqualTo(500);
    }

    @Test
    void nobodyChangesTheirOwnRoleAndTheOwnerHandsOverBeforeLeaving() {
        TestMember member = team.member("Jonas");
        UUID id = member.accountId();
        assertThat(member.refusalOn(id, MemberRoutes.NAME_ADMIN, new AdminChoice(true)))
                .isEqualTo(CoreError.FORBIDDEN);
        owner.callOn(id, MemberRoutes.NAME_ADMIN, new AdminChoice(true));
        assertThat(member.refusalOn(id, MemberRoutes.HAND_OVER, None.NONE)).isEqualTo(CoreError.FORBIDDEN);
        assertThat(owner.refusalOn(owner.accountId(), MemberRoutes.NAME_ADMIN, new AdminChoice(false)))
                .isEqualTo(CoreError.NOT_FOR_ONESELF);
        assertThat(owner.refusalOn(owner.accountId(), MemberRoutes.REMOVE, None.NONE))
                .isEqualTo(CoreError.OWNER_CANNOT_LEAVE);
        team.fine(
                owner.call(PlayerRoutes.CLAIM, new PlayerChoice(team.player("Alex")))
                        .id(),
                500);

        owner.callOn(id, MemberRoutes.HAND_OVER);
        assertThat(member.call(TeamRoutes.MEMBERS).items())
                .extracting(Teammate::role)
                .containsExactly(Role.ADMIN, Role.OWNER);
        member.callOn(owner.accountId(), MemberRoutes.REMOVE);

        assertThat(owner.refusal(BookRoutes.SUMMARY)).isEqualTo(CoreError.FORBIDDEN);
        assertThat(member.call(BookRoutes.ENTRIES, EntryQuery.of(null)).items())
                .singleElement()
                .returns("Alex", BookEntry::playerName)
                .returns(null, BookEntry::bookedBy);
    }

    @Test
    void aMemberFoundsATeamOnlyWhereRegistrationIsOpen() {
        var wanted = new NewTenant("Alte Herren", List.of(AreaName.CASHBOX));
        assertThat(team.member("Jonas").refusal(TenantRoutes.ADD, wanted)).isNull();

        try (TestServer closed = TestServer.start(options -> options.registration(RegistrationMode.SETUP))) {
            TestTeam only = TestTeam.on(closed);
            assertThat(only.member("Jonas").refusal(TenantRoutes.ADD, wanted)).isEqualTo(CoreError.FORBIDDEN);
            assertThat(only.owner().refusal(TenantRoutes.ADD, wanted)).isNull();
        }
    }

    @Test
    void anArchivedTeamIsReadOnly() {
        UUID player = team.player("Jonas");
        BookEntry fine = team.fine(player, 500);
        owner.call(TeamRoutes.ARCHIVE, new Archiving(true));

        assertThat(List.of(
                        Request.to(BookRoutes.CHARGE, TestTeam.fineOf(1, player)),
                        Request.to(BookRoutes.PAY, NewPayment.of(player, 1)),
                        Request.to(BookRoutes.UNDO).id(fine.postingId()),
                        Request.to(PlayerRoutes.ADD, PlayerDetails.named("Neu")),
                        Request.to(DueRoutes.ADD, new NewDue("Saison", 1, null, null, null)),
                        Request.to(TeamRoutes.RENEW_CODE),
                        Request.to(
                                ImportRoutes.IMPORT, new Upload(List.of(TestTeam.file("a.csv", "Name\nNeu")), false)),
                        Request.to(
                                TeamRoutes.JOIN,
                                new NewTeammate(team.code(), TestCommunity.newEmail(), TestMember.PASSWORD, "Neu"))))
                .allSatisfy(request -> assertThat(owner.send(request).error()).isEqualTo(CashboxError.TEAM_ARCHIVED));
        assertThat(team.balances()).isEqualTo(Map.of("Jonas", -500L));

        owner.call(TeamRoutes.ARCHIVE, new Archiving(false));
        assertThat(team.pay(player, 500).balanceCents()).isEqualTo(500);
    }

    @Test
    void contactsAreForAdminsAndAPlayerWithEntriesIsMadeAnonymousAndNeverDeleted() {
        UUID player = owner.call(
                        PlayerRoutes.ADD,
                        new PlayerDetails(
                                "Jörg Groß", "Jö", "joerg@verein.example", "0171 3920042", "Torwart", null, null))
                .id();
        TestMember member = team.member("Mitspieler");
        member.call(PlayerRoutes.CLAIM, new PlayerChoice(player));
        member.callOn(player, PlayerRoutes.SET_PHOTO, new Binary("image/png", TestPictures.png(16, 16)));
        assertThat(member.call(PlayerRoutes.LIST, new PlayerQuery(null)).items().get(0))
                .returns(null, Player::email)
                .returns(null, Player::notes);
        assertThat(member.refusal(PlayerRoutes.CLAIM, new PlayerChoice(null))).isEqualTo(CashboxError.ALREADY_LINKED);
        assertThat(owner.refusal(PlayerRoutes.CLAIM, new PlayerChoice(player))).isEqualTo(CashboxError.ALREADY_LINKED);
        owner.call(
                BookRoutes.CHARGE,
                new NewCharge(List.of(player), null, "JÖRG GROß, nicht Jörg Großmann", 500, null, null, null));
        assertThat(owner.refusalOn(player, PlayerRoutes.DELETE, None.NONE)).isEqualTo(CashboxError.PLAYER_HAS_ENTRIES);

        assertThat(owner.callOn(player, PlayerRoutes.ANONYMISE))
                .isEqualTo(new Player(
                        player, "Anonym 1", "Anonym 1", -500, 0, 500, false, true, null, null, null, null, null, null));

        assertThat(team.entries(player).get(0).reason()).isEqualTo("Anonym 1, nicht Jörg Großmann");
        assertThat(owner.refusalOn(player, PlayerRoutes.PHOTO, None.NONE)).isEqualTo(CoreError.NOT_FOUND);
        assertThat(owner.refusalOn(team.player("Ohne Einträge"), PlayerRoutes.DELETE, None.NONE))
                .isNull();
    }

    @Test
    void aDebtorGetsAGiroCodeAndAWrongIbanIsRefused() {
        UUID player = team.player("Jörg Müller");
        assertThat(List.of("DE88123456781234567890", "DE8712345678123456789", "Konto"))
                .allSatisfy(
                        iban -> assertThat(owner.refusal(TeamRoutes.CHANGE, new TeamSettings(true, true, iban, "SV")))
                                .isEqualTo(CashboxError.IBAN_INVALID));
        owner.call(
                TeamRoutes.CHANGE, new TeamSettings(true, true, "de87 1234 5678 1234 5678 90", "SV Grün-Weiß\ne. V."));
        assertThat(team.account(player).payment()).isNull();

        team.fine(player, 1230);

        PlayerAccount.BankDetails payment = team.account(player).payment();
        assertThat(payment.purpose()).matches("LT\\w{8} Jörg Müller");
        assertThat(payment.giroCode().lines())
                .containsExactly(
                        "BCD",
                        "002",
                        "1",
                        "SCT",
                        "",
                        "SV Grün-Weiß e. V.",
                        TestTeam.IBAN,
                        "EUR12.30",
                        "",
                        "",
                        payment.purpose());
        assertThat(GiroCode.of("Ü".repeat(70), TestTeam.IBAN, 99_999_999_999L, "LT12345678", "ß".repeat(100))
                        .giroCode()
                        .getBytes(UTF_8)
                        .length)
                .isBetween(330, 331);
    }
}
