package de.lokaltreu.acceptance.owner;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import de.lokaltreu.acceptance.desktop.AppWindow;
import de.lokaltreu.acceptance.desktop.Screenshots;
import de.lokaltreu.acceptance.owner.CashboxDriver.View;
import de.lokaltreu.api.accounts.Role;
import de.lokaltreu.api.cashbox.books.BookRoutes;
import de.lokaltreu.api.cashbox.books.EntryKind;
import de.lokaltreu.api.cashbox.books.NewPayment;
import de.lokaltreu.api.cashbox.books.Price;
import de.lokaltreu.api.cashbox.dues.Due;
import de.lokaltreu.api.cashbox.dues.DueRoutes;
import de.lokaltreu.api.cashbox.dues.NewDue;
import de.lokaltreu.api.cashbox.teams.TeamRoutes;
import de.lokaltreu.api.members.MemberRoutes;
import de.lokaltreu.server.testing.TestCommunity;
import de.lokaltreu.server.testing.TestMember;
import de.lokaltreu.server.testing.TestTeam;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** A treasurer keeps a team's books. */
class TreasurerTest extends AreaAppFixture {
    private static final String PUNISHMENTS = """
        penatly_created;penatly_user;penatly_reason;penatly_archived;penatly_paid;penatly_amount;penatly_currency
        03-02-2031;Uwe Brandt;Pils;NO;;150;EUR
        03-02-2031;Uwe Brandt;Pils;NO;;150;EUR
        04-02-2031;Uwe Brandt;Guthaben;NO;;1000;EUR
        """;
    private static final String STATEMENT = """
        Buchungstag;Verwendungszweck;Beguenstigter/Zahlungspflichtiger;Betrag;Waehrung;Info
        10.03.2031;Danke;Uwe Brandt;12,00;EUR;Umsatz gebucht
        10.03.2031;Trikots;Sporthaus am Markt;-30,00;EUR;Umsatz gebucht
        11.03.2031;Später;Uwe Brandt;1,00;EUR;Umsatz vorgemerkt
        """;
    private static final String BALANCEUP = """
        {"dues": {}, "users": {"u1": {"name": "Ole Sand", "balance": -7,
          "fines": {"f1": {"reason": "Tunnel", "amount": 5, "date": "2031-01-07", "paid": false}}}}}
        """;

    private final TestTeam team = TestTeam.on(server);
    private final SoftAssertions softly = new SoftAssertions();
    private CashboxDriver cash;

    TreasurerTest() {
        super("cashbox");
    }

    @Override
    void use(OwnerDriver opened) {
        super.use(opened);
        cash = new CashboxDriver(app);
    }

    @AfterEach
    void nothingWasCutOff() {
        softly.assertAll();
    }

    @Test
    void aSeasonPassesThroughEveryScreen() throws IOException {
        UUID jonas = team.player(JONAS);
        TestMember deniz = team.member(DENIZ);
        signIn(team.owner());
        setUp();
        book();
        confirmAPayment(deniz, jonas);
        readAStatement();
        importOldBooks();
        matchTheBank();
        cash.goTo(View.SEASON);
        picture("season", "Nach Grund");
        assertThat(app.saveAs(data.resolve("saison.pdf"), "#cash-export-pdf")).startsWith("%PDF".getBytes(UTF_8));
        cash.goTo(View.INVITE);
        inspect("invite", "Einladungscode");
        assertThat(window.readQr()).isEqualTo(team.owner().call(TeamRoutes.TEAM).inviteUrl());
        cash.goTo(View.MEMBERS);
        window.click("#teammate-promote");
        app.submit();
        inspect("members", "Admin abberufen");
        assertThat(deniz.call(MemberRoutes.ME).role()).isEqualTo(Role.ADMIN);
    }

    private void setUp() {
        window.click("#guide-open");
        cash.addPlayer(MIRA);
        cash.addPrice(View.DRINKS, "Alkoholfreies Hefeweizen", "1,5");
        inspect("drinks", "1,50");
        cash.goTo(View.TEAM);
        window.fill("#team-iban", TestTeam.IBAN);
        window.click("#save");
        assertThat(app.complaint()).contains("Kontoinhaber");
        window.fill("#team-holder", "SV Grün-Weiß");
        window.click("#save");
        inspect("team", "Gespeichert");
        cash.goTo(View.DUES);
        window.click("#due-add");
        window.fill("#due-name", "Saison");
        cash.submitAmount("20 €");
        window.click("#due-exempt");
        inspect("dues", "Befreit");
        assertThat(team.balances()).containsOnly(entry(JONAS, -2000L), entry(MIRA, 0L));
    }

    private void book() {
        cash.goTo(View.SUMMARY);
        window.click("#book-fine");
        window.fill("#cash-reason", "Kiste");
        window.fill("#cash-amount", "1.234");
        window.click("#cash-all");
        window.click("#charge-split");
        app.confirm();
        picture("fine", "Betrag wie 1,50");
        cash.submitAmount("10,01");
        cash.awaitSum("owed", "30,01");
        window.click("#book-drink");
        window.click("#cash-all");
        app.submit();
        cash.awaitSum("owed", "33,01");
        window.click("#book-opening");
        cash.submitAmount("100");
        window.click("#book-payment");
        cash.pick("#cash-player", JONAS);
        picture("payment", "Zahlung buchen");
        cash.submitAmount("5");
        cash.awaitSum("tin", "105,00");
        window.click("#book-correction");
        cash.pick("#cash-player", JONAS);
        window.fill("#cash-reason", "Fahrdienst");
        cash.submitAmount("2");
        cash.awaitSum("owed", "26,01");
        picture("summary", "Fahrdienst");
        cash.goTo(View.ENTRIES);
        window.awaitText("Kiste");
        window.fill("#entries-search", "fahr");
        window.awaitGone("Kiste");
        window.click("#entry-reverse");
        app.confirm();
        assertThat(app.complaint()).contains("Grund");
        cash.submitReason("Vertippt");
        window.awaitText("Storniert");
        window.click("#entries-clear");
        picture("entries", "Storno: Vertippt");
        assertThat(team.summary().owedCents()).isEqualTo(2801);
    }

    private void confirmAPayment(TestMember member, UUID player) {
        cash.goTo(View.PENDING);
        member.call(BookRoutes.PAY, NewPayment.of(player, 100));
        inspect("pending", JONAS);
        window.click("#pending-confirm");
        window.awaitText("Keine Zahlung wartet");
        assertThat(team.summary().cashCents()).isEqualTo(10600);
    }

    private void readAStatement() throws IOException {
        cash.goTo(View.PLAYERS);
        picture("players", "Teilweise bezahlt");
        window.click("#player-statement");
        picture("statement", "Teilweise bezahlt");
        assertThat(new String(app.saveAs(data.resolve("auszug.csv"), "#cash-export-csv"), UTF_8))
                .contains("Kiste")
                .doesNotContain(MIRA);
        window.click("#giro");
        picture("giro", "Verwendungszweck");
        assertThat(window.readQr())
                .isEqualTo(team.account(team.players().get(0).id()).payment().giroCode());
        window.click("#explained");
    }

    private void importOldBooks() throws IOException {
        cash.goTo(View.IMPORT);
        cash.preview(file("strafen.csv", PUNISHMENTS.replace("04-02", "31-02")));
        inspect("faults", "Zeile 4");
        assertThat(window.shows("#import-run")).isFalse();
        cash.preview(file("strafen.csv", PUNISHMENTS));
        picture("preview", "-13,00");
        window.click("#import-is-credit");
        window.awaitText("7,00");
        assertThat(team.balances()).doesNotContainKey("Uwe Brandt");
        cash.runImport();
        picture("imported", "Neu: 3");
        assertThat(team.balances()).containsEntry("Uwe Brandt", 700L);
        cash.goTo(View.PAST_IMPORTS);
        inspect("imports", "strafen.csv");
    }

    private void matchTheBank() throws IOException {
        cash.goTo(View.BANK);
        app.chooseFiles("#upload-choose", file("umsatz.csv", STATEMENT));
        inspect("bank", "Vorschlag nach Name");
        // Uwe owes nothing, so his name alone is not enough to confirm it unseen.
        window.awaitText("Bitte prüfen: schuldet nur 0,00");
        assertThat(window.shows("#bank-all")).isFalse();
        window.click("#bank-confirm");
        window.awaitGone("#bank-confirm");
        window.click("#bank-other");
        app.submit();
        window.awaitText("Kein Umsatz wartet");
        assertThat(team.balances()).containsEntry("Uwe Brandt", 1900L);
        assertThat(team.summary().bank().totalCents()).isEqualTo(-1800);
    }

    @Test
    @Tag("slow")
    void theTeamsOwnMoneyMovesAPaymentIsRejectedAndABankRowIsTiedToAnEntry() throws IOException {
        UUID jonas = team.player(JONAS);
        TestMember deniz = team.member(DENIZ);
        signIn(team.owner());
        cash.goTo(View.SUMMARY);
        window.click("#book-income");
        window.fill("#cash-reason", "Kuchenverkauf");
        cash.submitAmount("80");
        cash.awaitSum("tin", "80,00");
        window.click("#book-move");
        picture("move", "Woher?");
        cash.submitAmount("50");
        cash.awaitSum("bank", "50,00");
        window.click("#book-expense");
        window.fill("#cash-reason", "Trikots");
        cash.pick("#cash-source", "Bank");
        cash.submitAmount("30");
        cash.awaitSum("bank", "20,00");
        window.click("#book-correction");
        cash.pick("#cash-player", JONAS);
        cash.pick("#book-correction-way", "Guthaben auszahlen");
        window.fill("#cash-reason", "Auslagen");
        cash.submitAmount("4");
        cash.awaitSum("tin", "26,00");

        cash.goTo(View.PENDING);
        deniz.call(BookRoutes.PAY, NewPayment.of(jonas, 100));
        window.click("#pending-dismiss");
        app.submit();
        window.awaitText("Keine Zahlung wartet");
        assertThat(team.balances()).containsEntry(JONAS, -400L);

        cash.goTo(View.BANK);
        String late = STATEMENT.replace("10.03.2031", "10.02.2031").replace("gebucht\n10", "vorgemerkt\n10");
        app.chooseFiles("#upload-choose", file("umsatz.csv", late));
        window.awaitText("Kein Vorschlag");
        window.click("#bank-other");
        cash.pick("#bank-meaning", "Ist schon eingetragen");
        app.confirm();
        assertThat(app.complaint()).contains("wählen Sie den Eintrag");
        cash.pick("#bank-entry", "11.03.2031 · Trikots");
        picture("bank-recorded", "Welcher Eintrag?");
        app.submit();
        window.awaitText("Kein Umsatz wartet");
        assertThat(team.summary().cashCents()).isEqualTo(4600);
    }

    @Test
    @Tag("slow")
    void everyScreenWorksInEnglishInTheSmallestWindow() {
        UUID jonas = team.player(JONAS);
        team.fine(jonas, 500);
        team.member(DENIZ).call(BookRoutes.PAY, NewPayment.of(jonas, 100));
        signIn(team.owner());
        app.goTo(OwnerDriver.Page.SETTINGS);
        window.click("#language-en");
        window.await("Players");
        window.resize(1100, 600);
        for (View view : View.values()) {
            cash.goTo(view);
            picture("english-" + view.name().toLowerCase(Locale.ROOT), "Players");
        }
    }

    @Test
    @Tag("slow")
    void aStoredBalanceIsAdjustedAndTheImportReversed() throws IOException {
        signIn(team.owner());
        cash.goTo(View.IMPORT);
        cash.preview(file("balanceup.json", BALANCEUP));
        picture("difference", "Gespeichert: -7,00");
        window.click("#import-adjust");
        cash.runImport();
        assertThat(team.balances()).containsEntry("Ole Sand", -700L);
        cash.goTo(View.PAST_IMPORTS);
        window.click("#import-reverse");
        app.submit();
        window.awaitText("Storniert");
        assertThat(team.summary().owedCents()).isZero();
    }

    @Test
    @Tag("slow")
    void aPlayerIsLinkedPaysAnItemGivesCreditAndIsMadeAnonymous() throws IOException {
        UUID jonas = team.player(JONAS);
        UUID mira = team.player(MIRA);
        team.fine(jonas, 500);
        TestMember deniz = team.member(DENIZ);
        signIn(team.owner());
        window.resize(1100, 600);
        cash.goTo(View.PLAYERS);
        window.click("#player-change");
        cash.pick("#player-member", DENIZ);
        window.screenshot("owner-cashbox-small-player");
        app.submit();
        window.awaitText("Verknüpft mit " + DENIZ);
        assertThat(team.account(jonas).player().memberId()).isEqualTo(deniz.accountId());
        window.click("#book-fine");
        app.confirm();
        window.screenshot("owner-cashbox-small-fine");
        app.cancel();
        picture("small-players", "Offene Posten");
        window.resize(1366, 768);
        app.choosePicture("#player-photo", Files.write(data.resolve("foto.png"), Screenshots.logo()));
        window.await("#player-noPhoto");
        window.click("#player-payItem");
        app.submit();
        window.awaitText("Nichts ist offen");
        window.click("#book-transfer");
        cash.pick("#book-transfer-to", MIRA);
        cash.submitAmount("3");
        window.awaitText("-3,00");
        assertThat(team.balances()).containsOnly(entry(JONAS, -300L), entry(MIRA, 300L));
        window.click("#player-delete");
        app.confirm();
        assertThat(app.complaint()).contains("gibt es Einträge");
        app.cancel();
        window.click("#player-deactivate");
        window.await("#player-activate");
        window.click("#player-anonymise");
        app.submit();
        assertThat(team.account(jonas).player().anonymous()).isTrue();
        assertThat(team.account(mira).player().anonymous()).isFalse();
    }

    @Test
    @Tag("slow")
    void aTeamIsArchivedOpenedAgainAndHandedOver() {
        TestMember deniz = team.member(DENIZ);
        team.member(MIRA);
        signIn(team.owner());
        cash.goTo(View.TEAM);
        window.click("#team-archive");
        app.submit();
        cash.goTo(View.SUMMARY);
        inspect("archived", "lässt sich nur lesen");
        assertThat(window.read("#book-fine", Node.class, Node::isDisabled)).isTrue();
        cash.goTo(View.TEAM);
        window.click("#team-reopen");
        app.submit();
        cash.goTo(View.INVITE);
        window.click("#teamInvite-drop");
        app.submit();
        assertThat(team.code()).isNull();
        cash.goTo(View.MEMBERS);
        window.click("#teammate-remove");
        app.submit();
        window.awaitGone(MIRA);
        window.click("#teammate-handOver");
        app.confirm();
        awaitSidebar("Kasse", "Spieler", "Preise", "Import und Bank", "Saison", "Mannschaft", "Einstellungen");
        assertThat(deniz.call(MemberRoutes.ME).role()).isEqualTo(Role.OWNER);
    }

    @Test
    @Tag("slow")
    void aSetUpGoesOnWhereItWasLeft() {
        String email = TestCommunity.newEmail();
        use(OwnerDriver.open(data, server.clock()));
        app.connectTo(server.url());
        app.chooseNewShop();
        window.click("#area-cashbox");
        inspect("wizard", "Wie heißt Ihre Mannschaft?");
        app.register("TuS Altenbrück", email, TestMember.PASSWORD);
        window.click("#team-confirms");
        inspect("wizard-rules", "Wer darf buchen?");
        window.click("#next");
        window.await("#setup-finish");
        app.close();
        use(OwnerDriver.open(data, server.clock()));
        window.click("#setup-finish");
        window.click("#setup-imprint-next");
        window.click("#setup-later");
        window.click("#guide-next");
        window.awaitText("Schritt 2 von 4");
        app.close();
        use(OwnerDriver.open(data, server.clock()));
        window.awaitText("Schritt 2 von 4");
        cash.goTo(View.TEAM);
        assertThat(window.read("#team-confirms", CheckBox.class, CheckBox::isSelected))
                .isFalse();
        app.goTo(OwnerDriver.Tab.AREAS);
        inspect("areas", "Mannschaftskasse");
        app.goTo(OwnerDriver.Page.SETTINGS);
        window.click("#settings-addShop");
        window.await("#area-cashbox");
        window.screenshot("owner-cashbox-add");
        assertThat(window.texts()).contains("Stempelkarte", "Community", "Club", "Mannschaftskasse");
    }

    @Test
    @Tag("slow")
    void aPriceADueARoundAndAPlayerAreCorrectedOrRemoved() throws IOException {
        UUID jonas = team.player(JONAS);
        UUID mira = team.player(MIRA);
        team.price(EntryKind.FINE, "Zu spät", 500);
        signIn(team.owner());

        cash.goTo(View.FINES);
        window.click("#price-change");
        cash.submitAmount("7");
        assertThat(team.owner().call(BookRoutes.PRICES).items())
                .extracting(Price::cents)
                .containsExactly(700);
        window.click("#price-delete");
        app.submit();
        assertThat(team.owner().call(BookRoutes.PRICES).items()).isEmpty();

        team.owner().call(BookRoutes.CHARGE, TestTeam.fineOf(300, jonas, mira));
        cash.goTo(View.ENTRIES);
        window.click("#entry-reverse");
        window.click("#entry-reverse-whole");
        cash.submitReason("Doch pünktlich");
        assertThat(team.balances()).containsOnly(entry(JONAS, 0L), entry(MIRA, 0L));

        team.owner().call(DueRoutes.ADD, new NewDue("Saison", 2000, List.of(jonas), List.of(), null));
        cash.goTo(View.DUES);
        window.click("#due-rename");
        window.fill("#due-name", "Hinrunde");
        app.submit();
        assertThat(team.owner().call(DueRoutes.LIST).items())
                .extracting(Due::name)
                .containsExactly("Hinrunde");

        cash.goTo(View.PLAYERS);
        cash.addPlayer("Kai");
        app.choosePicture("#player-photo", Files.write(data.resolve("foto.png"), Screenshots.logo()));
        window.click("#player-noPhoto");
        window.awaitGone("#player-noPhoto");
        window.click("#player-delete");
        app.submit();
        assertThat(team.balances()).containsOnlyKeys(JONAS, MIRA);
    }

    /** For a page that goes on beneath the window's edge. */
    private void picture(String name, String shownText) {
        window.awaitText(shownText);
        window.awaitGone(".loading");
        softly.assertThat(window.inspect("owner-cashbox-" + name, AppWindow::textsCutOffDespiteScrolling))
                .as("cut off in %s", name)
                .isEmpty();
    }

    private Path file(String name, String text) throws IOException {
        return Files.writeString(data.resolve(name), text);
    }
}
