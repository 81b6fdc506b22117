package de.lokaltreu.server.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.lokaltreu.api.accounts.Session;
import de.lokaltreu.api.cashbox.books.BookEntry;
import de.lokaltreu.api.cashbox.books.BookRoutes;
import de.lokaltreu.api.cashbox.books.CashSummary;
import de.lokaltreu.api.cashbox.books.EntryKind;
import de.lokaltreu.api.cashbox.books.EntryQuery;
import de.lokaltreu.api.cashbox.books.NewCharge;
import de.lokaltreu.api.cashbox.books.NewPayment;
import de.lokaltreu.api.cashbox.books.Price;
import de.lokaltreu.api.cashbox.books.PriceDetails;
import de.lokaltreu.api.cashbox.imports.ImportResult;
import de.lokaltreu.api.cashbox.imports.ImportRoutes;
import de.lokaltreu.api.cashbox.players.Player;
import de.lokaltreu.api.cashbox.players.PlayerAccount;
import de.lokaltreu.api.cashbox.players.PlayerDetails;
import de.lokaltreu.api.cashbox.players.PlayerQuery;
import de.lokaltreu.api.cashbox.players.PlayerRoutes;
import de.lokaltreu.api.cashbox.teams.NewTeammate;
import de.lokaltreu.api.cashbox.teams.TeamRoutes;
import de.lokaltreu.api.cashbox.teams.TeamSettings;
import de.lokaltreu.api.members.Joined;
import de.lokaltreu.api.tenants.AreaName;
import de.lokaltreu.api.wire.Upload;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;

/** A tenant with the cash box, and short ways to its members, players and entries. */
public record TestTeam(TestServer server, TestShop owner) {

    public static final String IBAN = "DE87123456781234567890";

    /** With that area alone. */
    public static TestTeam on(TestServer server) {
        return new TestTeam(server, server.shop("SV Grün-Weiß").withAreas(AreaName.CASHBOX));
    }

    public UUID id() {
        return owner.id();
    }

    public String code() {
        return owner.call(TeamRoutes.TEAM).inviteCode();
    }

    public TestMember member(String name) {
        return join(TestCommunity.newEmail(), name);
    }

    public TestMember join(String email, String name) {
        Joined joined =
                server.customer().call(TeamRoutes.JOIN, new NewTeammate(code(), email, TestMember.PASSWORD, name));
        return new TestMember(
                server.site(),
                email,
                new Session(joined.accountId(), id(), joined.accessToken(), joined.refreshToken(), joined.expiresIn()));
    }

    public UUID player(String name) {
        return owner.call(PlayerRoutes.ADD, PlayerDetails.named(name)).id();
    }

    public Price price(EntryKind kind, String name, int cents) {
        return owner.call(BookRoutes.ADD_PRICE, new PriceDetails(kind, name, cents));
    }

    public static NewCharge fineOf(int cents, UUID... players) {
        return new NewCharge(List.of(players), null, "Zu spät", cents, null, null, null);
    }

    public BookEntry fine(UUID player, int cents) {
        return owner.call(BookRoutes.CHARGE, fineOf(cents, player)).entries().get(0);
    }

    public BookEntry pay(UUID player, int cents) {
        return owner.call(BookRoutes.PAY, NewPayment.of(player, cents))
                .entries()
                .get(0);
    }

    public TestTeam withIban(String holder) {
        owner.call(TeamRoutes.CHANGE, new TeamSettings(true, true, IBAN, holder));
        return this;
    }

    public List<Player> players() {
        return owner.call(PlayerRoutes.LIST, new PlayerQuery(null)).items();
    }

    public Map<String, Long> balances() {
        return players().stream().collect(Collectors.toMap(Player::name, Player::balanceCents));
    }

    public PlayerAccount account(UUID player) {
        return owner.callOn(player, PlayerRoutes.ONE);
    }

    /** The first page, the latest first. {@code player} may be null. */
    public List<BookEntry> entries(UUID player) {
        return owner.call(BookRoutes.ENTRIES, EntryQuery.of(player)).items();
    }

    public CashSummary summary() {
        return owner.call(BookRoutes.SUMMARY);
    }

    public static Upload.Part file(String name, String text) {
        return Upload.Part.file(name, text.getBytes(UTF_8));
    }

    public ImportResult load(Upload.Part... parts) {
        return owner.call(ImportRoutes.IMPORT, new Upload(List.of(parts), false));
    }
}
