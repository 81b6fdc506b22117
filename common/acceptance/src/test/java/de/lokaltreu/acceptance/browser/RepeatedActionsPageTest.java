package de.lokaltreu.acceptance.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Request;
import de.lokaltreu.acceptance.desktop.Screenshots;
import de.lokaltreu.api.cashbox.books.BookRoutes;
import de.lokaltreu.api.cashbox.books.EntryKind;
import de.lokaltreu.api.cashbox.books.NewPayment;
import de.lokaltreu.api.cashbox.players.Player;
import de.lokaltreu.api.cashbox.players.PlayerChoice;
import de.lokaltreu.api.cashbox.players.PlayerRoutes;
import de.lokaltreu.api.cashbox.teams.TeamRoutes;
import de.lokaltreu.api.cashbox.teams.TeamSettings;
import de.lokaltreu.api.club.orders.NewOrder;
import de.lokaltreu.api.club.orders.Order;
import de.lokaltreu.api.club.orders.OrderRoutes;
import de.lokaltreu.api.club.orders.OrderStatus;
import de.lokaltreu.api.devices.DeviceLink;
import de.lokaltreu.api.devices.DeviceRoutes;
import de.lokaltreu.api.devices.NewDeviceLink;
import de.lokaltreu.api.devices.Station;
import de.lokaltreu.api.events.EventQuery;
import de.lokaltreu.api.events.EventRoutes;
import de.lokaltreu.server.testing.TestClub;
import de.lokaltreu.server.testing.TestMember;
import de.lokaltreu.server.testing.TestTeam;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;

/** What a lost answer, a double tap and a form that was left open must not do. */
class RepeatedActionsPageTest extends ClubPageFixture {
    private static final String JOERG = "Jörg Müller-Lüdenscheidt-Großkreutz";
    private static final String UNANSWERED = "Keine Antwort erhalten";
    private static final String OTHER_IBAN = "DE89370400440532013000";

    /** Taps a control, and the same spot again as soon as the control has gone or has done its work. */
    private static final String DOUBLE_TAP = """
            async control => {
              control.scrollIntoView({ block: "nearest" });
              const { x, y, width, height } = control.getBoundingClientRect();
              const tap = () => document.elementFromPoint(x + width / 2, y + height / 2).closest("button")?.click();
              const gone = new Promise(resolve =>
                new MutationObserver(() => control.isConnected || resolve()).observe(document, { subtree: true, childList: true }));
              tap();
              tap();
              await gone;
              const below = [...document.querySelectorAll("button")].find(other => {
                const box = other.getBoundingClientRect();
                return box.top < y + height / 2 && y + height / 2 < box.bottom && other.textContent === control.textContent;
              });
              tap();
              await new Promise(requestAnimationFrame);
              return below?.getAttribute("aria-disabled") ?? "no row has slid under the finger";
            }""";

    @Test
    void aRetriedPaymentIsTheOneThatWasSentWhateverHasRefreshedOrBeenTyped() {
        TestTeam team = TestTeam.on(server);
        UUID player = team.player(JOERG);
        team.fine(player, 500);
        team.fine(player, 5193);
        signInTo(team, "payment/" + player)
                .page()
                .getByText("Nur für bestimmte Posten")
                .tap();
        phone.page().getByLabel("5,00").tap();

        var connection = new CutConnection(phone, "**/v1/cashbox/payments");
        assertThat(phone.tapExactly("Eintragen").alert()).contains(UNANSWERED, "5,00", JOERG);
        phone.page()
                .waitForCondition(() ->
                        phone.page().getByLabel("Betrag in Euro").inputValue().isEmpty());
        phone.fill("Betrag in Euro", "51,93");
        Screenshots.save(phone.screenshot(), "page-pending-payment");
        connection.answerRetries();
        phone.tapExactly("Eintragen").sees("Angekommen: Zahlung").sees("Gebucht");

        Screenshots.save(phone.screenshot(), "page-pending-payment-arrived");
        assertThat(team.balances()).containsEntry(JOERG, -5193L);
    }

    @Test
    void anExpenseAnIncomeAndAPlayerAreMadeOnceAlsoAcrossAReload() {
        TestTeam team = TestTeam.on(server);
        signInTo(team, "cash");
        for (String kind : List.of("Ausgabe", "Einnahme")) {
            var connection = new CutConnection(phone, "**/v1/cashbox/team-entries");
            phone.tapExactly(kind).fill("Betrag in Euro", kind.equals("Ausgabe") ? "12" : "30");
            assertThat(phone.fill("Wofür?", "Eis").tapExactly("Buchen").alert()).contains(UNANSWERED, kind);
            Screenshots.save(phone.screenshot(), "page-pending-dialog");
            connection.answerRetries();
            phone.tapExactly("Buchen").sees("Angekommen: " + kind);
            connection.restore();
        }
        assertThat(team.summary().cashCents()).isEqualTo(1800);

        phone.tap("Startseite").page().locator("a[href$='#players']").tap();
        var connection = new CutConnection(phone, "**/v1/cashbox/players");
        phone.fill("Name des neuen Spielers", JOERG).tap("Spieler hinzufügen").sees(UNANSWERED);
        connection.answerRetries();
        phone.reload().fill("Name des neuen Spielers", "Jörg").tap("Spieler hinzufügen");
        phone.sees("Das wurde nicht gesendet").tap("Noch einmal senden").sees("Angekommen: Spieler hinzufügen");
        assertThat(team.players()).extracting(Player::name).containsExactly(JOERG);
    }

    @Test
    void anEventIsMadeOnceThoughItsFormWasLeft() {
        signInAs(admin);
        LocalDate day = club.today().plusDays(7);
        phone.tap("Veranstaltungen").tap("Neue Veranstaltung").fill("Titel", "Sommerfest");
        phone.fill("Beginn", day + "T20:00").fill("Ende", day + "T23:00");

        var connection = new CutConnection(phone, "**/v1/events");
        assertThat(phone.tap("Veröffentlichen").alert()).contains(UNANSWERED, "Sommerfest");
        phone.tap("Abbrechen").tap("Startseite");
        connection.answerRetries();
        phone.tap("Noch einmal senden").sees("Angekommen");

        assertThat(admin.call(EventRoutes.LIST, new EventQuery(null, null)).items())
                .hasSize(1);
    }

    @Test
    void theSameDrinkAfterTheFirstWasServedIsANewOrder() {
        signInAs(club.guestInside(GUEST, 25));
        guest.choose(BEER);
        var connection = new CutConnection(phone, "**/v1/club/orders");
        assertThat(phone.tap("Zahlungspflichtig bestellen").alert()).contains(UNANSWERED, "1 × " + BEER);
        Screenshots.save(phone.screenshot(), "page-pending-order");
        Order first = onlyOrder();
        phone.tap("Getränke und Speisen").tap("Startseite");
        connection.restore();

        List.of(OrderStatus.PREPARING, OrderStatus.READY, OrderStatus.SERVED).forEach(step -> advance(first, step));
        phone.sees("Angekommen");

        guest.choose(BEER);
        phone.tap("Zahlungspflichtig bestellen").sees("Nr. " + (first.number() + 1));
        assertThat(onlyOrder().totalCents()).isEqualTo(beer.priceCents());
    }

    @Test
    void aDoubleTapServesOneOrder() {
        phone.withTapGuard();
        for (String table : List.of("1", "2")) {
            var items = TestClub.orderOf(beer, 1).items();
            Order order = club.guestInside(GUEST, 25)
                    .call(OrderRoutes.PLACE, new NewOrder(items, table, null, null, null, null));
            advance(order, OrderStatus.PREPARING);
            advance(order, OrderStatus.READY);
        }
        DeviceLink link = admin.call(DeviceRoutes.CREATE_LINK, new NewDeviceLink("Service", Station.WAITER));
        phone.open(link.linkUrl()).tap("Jetzt koppeln").sees("Tisch 2");

        doubleTapFirst("Serviert");

        assertThat(onlyOrder().table()).isEqualTo("2");
    }

    @Test
    void aDoubleTapConfirmsOnePaymentAndBooksOneBeer() {
        phone.withTapGuard();
        TestTeam team = TestTeam.on(server);
        team.owner().call(TeamRoutes.CHANGE, new TeamSettings(true, true, null, null));
        team.owner().call(PlayerRoutes.CLAIM, new PlayerChoice(team.player("Karin")));
        team.price(EntryKind.DRINK, "Bier", 150);
        TestMember member = team.member("Mia");
        for (String name : List.of("Udo", "Uwe")) {
            member.call(BookRoutes.PAY, new NewPayment(team.player(name), 500, null, null, null, null, null, null));
        }
        signInTo(team, "").sees("Uwe");

        doubleTapFirst("Bestätigen");
        assertThat(team.owner().call(BookRoutes.PENDING).items()).hasSize(1);

        Locator drink = phone.page().locator(".drinks button:not([data-held])");
        drink.evaluate("beer => { beer.click(); beer.click(); }");
        phone.sees("Gebucht");
        assertThat(team.balances()).containsEntry("Karin", -150L);
    }

    @Test
    void aFormThatWasLeftOpenFollowsOtherChangesAndSendsOnlyItsOwn() {
        TestTeam team = TestTeam.on(server).withIban("Karin Kasse");
        signInTo(team, "settings").fill("Kontoinhaber", "Förderverein");
        Locator iban = phone.page().getByLabel("IBAN", new Page.GetByLabelOptions().setExact(true));

        team.owner().call(TeamRoutes.CHANGE, new TeamSettings(true, true, OTHER_IBAN, "Karin Kasse"));
        phone.page().waitForCondition(() -> iban.inputValue().startsWith("DE89"));
        Request saving = phone.page()
                .waitForRequest(request -> request.method().equals("PATCH"), () -> phone.tapExactly("Speichern"));
        phone.sees("Gespeichert");

        assertThat(saving.postData()).isEqualTo("{\"holder\":\"Förderverein\"}");
        assertThat(team.owner().call(TeamRoutes.TEAM).settings())
                .isEqualTo(new TeamSettings(true, true, OTHER_IBAN, "Förderverein"));

        team.withIban("Neuer Kassenwart");
        phone.page()
                .waitForCondition(() ->
                        phone.page().getByLabel("Kontoinhaber").inputValue().equals("Neuer Kassenwart"));
    }

    /** The next row's button must have come to lie under the finger, and must not have started its action. */
    private void doubleTapFirst(String label) {
        Locator first =
                phone.page().locator("button:text-is('%s')".formatted(label)).first();
        first.tap(new Locator.TapOptions().setTrial(true));
        assertThat(first.evaluate(DOUBLE_TAP)).isEqualTo("false");
    }
}
