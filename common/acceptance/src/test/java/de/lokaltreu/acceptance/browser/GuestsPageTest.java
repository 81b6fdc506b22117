package de.lokaltreu.acceptance.browser;

import static org.assertj.core.api.Assertions.assertThat;

import de.lokaltreu.api.club.chat.FriendRoutes;
import de.lokaltreu.api.club.cloakroom.CloakroomItem;
import de.lokaltreu.api.club.cloakroom.CloakroomRoutes;
import de.lokaltreu.api.club.cloakroom.NewItem;
import de.lokaltreu.api.club.cloakroom.Ticket;
import de.lokaltreu.api.club.door.CheckIn;
import de.lokaltreu.api.club.door.DoorRoutes;
import de.lokaltreu.api.club.door.Verdict;
import de.lokaltreu.api.club.door.Verification;
import de.lokaltreu.api.club.guests.GuestRoutes;
import de.lokaltreu.api.club.guests.Pass;
import de.lokaltreu.api.club.orders.Order;
import de.lokaltreu.api.club.orders.OrderStatus;
import de.lokaltreu.server.testing.TestCommunity;
import de.lokaltreu.server.testing.TestMember;
import java.time.Duration;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class GuestsPageTest extends ClubPageFixture {
    @Test
    void aGuestJoinsIsAdmittedOrdersAndFetchesHerCoatInTheClubsWifi() {
        String poster = Phone.overPlainHttp(club.settings().url());
        phone.withFullBrowser().open(poster).passCertificateWarning();
        guest.join(poster, GUEST, TestCommunity.newEmail(), PASSWORD, club.bornYearsAgo(25));
        look("pass", phone);
        Verdict verdict = door.call(DoorRoutes.CHECK_IN, CheckIn.byPass(guest.pass()));
        assertThat(verdict.verdict()).isEqualTo(Verdict.Outcome.ADMITTED);
        UUID id = verdict.guest().accountId();

        assertThat(guest.awaitInside().whyNot(COCKTAIL)).isEqualTo("Erst nach Ausweisprüfung am Einlass");
        door.callOn(id, DoorRoutes.VERIFY, new Verification(club.bornYearsAgo(25), null));
        int number = guest.orderTo("12", COCKTAIL, BEER, BEER);
        Order order = onlyOrder();
        assertThat(order)
                .extracting(Order::number, Order::totalCents, Order::table)
                .containsExactly(number, 1850L, "12");
        advance(order, OrderStatus.PREPARING);
        assertThat(guest.awaitOrder(number, "Wird zubereitet").phone().offers("Stornieren"))
                .isFalse();
        advance(order, OrderStatus.READY);
        look("order-ready", guest.awaitOrder(number, "Fertig").phone());

        admin.call(CloakroomRoutes.TAKE_IN, new NewItem(COAT, guest.pass(), null));
        String ticket = guest.ticket();
        look("ticket", guest.checkOut().phone().tap("Garderobe 1 Marke").sees(COAT));
        assertThat(club.state().inside()).isZero();
        admin.call(CloakroomRoutes.HAND_OUT_BY_TICKET, new Ticket(ticket));
        phone.sees("Abgeholt");
    }

    @Test
    void thePassKeepsChangingWithoutASignalAlsoAfterAReload() {
        phone.withServiceWorker().page().clock().install();
        TestMember member = signInAs(club.guestInside(GUEST, 25));
        UUID id = member.accountId();
        CloakroomItem coat = admin.call(CloakroomRoutes.TAKE_IN, new NewItem(COAT, null, id));
        club.checkOut(member);
        guest.awaitOutside().awaitOfflinePass().phone().sees("1 Marke").offline(true);

        String screenshot = guest.pass();
        letPass(Duration.ofMinutes(3));
        assertThat(door.call(DoorRoutes.CHECK_IN, CheckIn.byPass(screenshot)).reason())
                .isEqualTo(Verdict.Reason.PASS_EXPIRED);
        assertThat(stepOf(phone.qr()) - stepOf(screenshot)).isGreaterThanOrEqualTo(6);

        look("offline", phone.reload().sees("Keine Verbindung. Pass"));
        letPass(Duration.ofMinutes(3));
        assertThat(door.call(DoorRoutes.CHECK_IN, CheckIn.byPass(phone.qr())).verdict())
                .isEqualTo(Verdict.Outcome.ADMITTED);
        assertThat(phone.tap("Garderobe").sees(COAT).qr()).isEqualTo(coat.ticket());

        phone.open(server.url() + "/g").sees("Keine Verbindung. Pass").offline(false);
        guest.awaitInside().phone().tap("Abmelden").sees("Als Gast anmelden");
        assertThat((String) phone.page().evaluate("JSON.stringify(localStorage)"))
                .doesNotContain(id.toString(), GUEST, coat.ticket());
    }

    @Test
    void aMinorIsSentToTheDoorAndHomeAtTheCurfew() {
        club.withMinimumAge(16);
        TestMember minor = signInAs(club.guest(GUEST, 17));
        assertThat(guest.enterBy(entranceUrl())).contains("Unter 18 geht der Check-in nur am Einlass");
        phone.tap("Weiter");
        club.checkIn(minor);
        guest.awaitInside().phone().sees("Ohne Begleitperson dürfen Sie bis 00:00 Uhr bleiben");
        assertThat(guest.whyNot(COCKTAIL)).isEqualTo("Erst ab 18 Jahren");

        server.clock().advance(Duration.ofMinutes(110));
        guest.refresh();
        server.runJob("club-door");
        phone.tap("Bald ist es Zeit zu gehen").sees("Denken Sie an Garderobe");
        server.clock().advance(Duration.ofMinutes(10));
        server.runJob("club-door");
        look("curfew", phone.sees("Kommen Sie gut nach Hause").sees("Jetzt auschecken"));
        guest.goHome().leaveAtCurfew();
        assertThat(club.state().mustLeave()).isEmpty();
    }

    @Test
    void aNewcomerKeepsHerFriendsLinkLearnsOfTheCurfewAndIsWarnedOfHerCoatBeforeLeaving() {
        club.withMinimumAge(16);
        TestMember friend = club.guest("Noah", 17);
        phone.open(membersUrl() + "#friend/" + friend.call(GuestRoutes.ME).friendCode());
        phone.page().locator("nav a[href^='/k/']").tap();
        phone.sees("nur bis 00:00 Uhr")
                .fill("Geburtsdatum (freiwillig)", club.bornYearsAgo(17).toString());
        guest.asMember().sendJoinForm(GUEST, TestCommunity.newEmail(), PASSWORD);
        phone.tap("Anfrage senden").sees("Noch ohne Antwort");
        guest.goHome().phone().sees("Ohne Begleitperson dürfen Sie bis 00:00 Uhr bleiben");

        UUID id = friend.call(FriendRoutes.LIST).asking().get(0).id();
        CloakroomItem coat = admin.call(CloakroomRoutes.TAKE_IN, new NewItem(COAT, null, id));
        look(
                "leaving-with-coat",
                phone.tap("Konto und Daten").tap("Gruppe verlassen").sees("An der Garderobe hängt noch etwas"));
        assertThat(phone.qr()).isEqualTo(coat.ticket());
        phone.reload().tap("Konto löschen").sees("Marke 1: " + COAT);
    }

    private void letPass(Duration time) {
        server.clock().advance(time);
        phone.page().clock().fastForward(time.toMillis());
    }

    private static long stepOf(String pass) {
        return Pass.read(pass).orElseThrow().step();
    }
}
