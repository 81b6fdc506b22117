package de.lokaltreu.acceptance.browser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import de.lokaltreu.acceptance.desktop.Screenshots;
import de.lokaltreu.api.club.ClubError;
import de.lokaltreu.api.club.guests.GuestRoutes;
import de.lokaltreu.api.club.orders.Category;
import de.lokaltreu.api.club.orders.Order;
import de.lokaltreu.api.club.orders.OrderRoutes;
import de.lokaltreu.api.club.orders.OrderStatus;
import de.lokaltreu.api.club.orders.ProductDetails;
import de.lokaltreu.api.devices.Device;
import de.lokaltreu.api.devices.DeviceRoutes;
import de.lokaltreu.api.devices.Station;
import de.lokaltreu.api.wire.Links;
import de.lokaltreu.server.testing.TestClub;
import de.lokaltreu.server.testing.TestMember;
import java.util.Locale;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The waiter's station in a phone's browser, and the owner's page that pairs it. */
@Tag("slow")
class WaitersPageTest extends ClubPageFixture {
    @AutoClose
    private final Phone waiter = new Phone();

    @Test
    void theOwnerPairsAWaiterWhoTakesAndServesOrders() {
        pairFromTheOwnersPage();

        waiter.tap("Neue Bestellung").tap(BEER + " hinzufügen").tap("Warenkorb").fill("Tisch", "7");
        assertThat(waiter.tap("Bestellung senden").alert()).contains("bestätigen Sie das Alter");
        Inspection.inspectSmall("waiter-basket", waiter);
        waiter.page().getByLabel("mindestens 16 Jahre").check();
        waiter.tap("Bestellung senden").sees("Bestellung Nr. 1 ist an der Bar");
        Order order = onlyOrder();
        assertThat(order.table()).isEqualTo("7");
        advance(order, OrderStatus.PREPARING);
        advance(order, OrderStatus.READY);
        Inspection.inspectSmall("waiter-queue", waiter.sees("Serviert"));
        waiter.tap("Serviert").sees("Gerade ist nichts fertig");

        TestMember unchecked = club.guest(GUEST, 25);
        club.checkIn(unchecked);
        waiter.tap("Neue Bestellung")
                .tap(COCKTAIL + " hinzufügen")
                .tap("Warenkorb")
                .tap("Abholen");
        scanPassOf(unchecked).sees(ClubError.AGE_NOT_VERIFIED.sentence(Locale.GERMANY));
        club.verify(unchecked, club.bornYearsAgo(25));
        scanPassOf(unchecked).sees("Bestellung Nr. 2 ist an der Bar").sees(GUEST);
        waiter.tap("Stornieren").tap("Bestellung stornieren").sees("Die Bar hat nichts offen");

        admin.call(
                OrderRoutes.ADD_PRODUCT,
                new ProductDetails("Leihkopfhörer", Category.OTHER, 500, null, true, null, null));
        waiter.tap("Neue Bestellung")
                .tap("Leihkopfhörer hinzufügen")
                .tap("Warenkorb")
                .fill("Tisch", "3");
        waiter.page().getByLabel("Ich habe den Ausweis gesehen").check();
        waiter.tap("Bestellung senden").sees("Bestellung Nr. 3 ist an der Bar");
        advance(onlyOrder(), OrderStatus.CANCELLED);

        Order gin = unchecked.call(OrderRoutes.PLACE, TestClub.orderOf(cocktail, 1));
        advance(gin, OrderStatus.PREPARING);
        advance(gin, OrderStatus.READY);
        club.verify(unchecked, club.bornYearsAgo(17));
        Inspection.inspectSmall("waiter-refused", waiter.reload().sees("Nicht ausgeben!"));
        waiter.tap("Stornieren").tap("Bestellung stornieren").sees("Gerade ist nichts fertig");

        admin.callOn(
                admin.devices().stream()
                        .filter(device -> device.station() == Station.WAITER)
                        .findFirst()
                        .orElseThrow()
                        .id(),
                DeviceRoutes.BLOCK);
        waiter.sees("Gerät gesperrt");
    }

    private void pairFromTheOwnersPage() {
        phone.open(Links.ownersPage(server.url()));
        guest.sendSignInForm(admin.email(), PASSWORD);
        Inspection.inspectSmall("owner-club", phone.sees("Zur Seite des Clubs"));
        assertThat(phone.text()).doesNotContain("Stempel");

        phone.tap("Geräte").tap("Gerät koppeln").tap("Link erstellen").sees("läuft nicht im Browser");
        waiter.open(phone.qr()).sees("Diese Station braucht die Kiosk-App").sees("Einlass 2");
        assertThat(admin.devices()).hasSize(1);

        Inspection.inspectSmall(
                "owner-stations", phone.reload().tap("Gerät koppeln").tapExactly("Service"));
        waiter.open(phone.tap("Link erstellen").qr()).tap("Jetzt koppeln").sees("Zu servieren");
        phone.sees("ist gekoppelt").tap("Zur Geräteliste");
        assertThat(admin.devices())
                .extracting(Device::name, Device::station)
                .contains(tuple("Service 1", Station.WAITER));
    }

    private Phone scanPassOf(TestMember someone) {
        return waiter.pointCameraAt(
                        Screenshots.phoneShowing(someone.call(GuestRoutes.ME).pass()))
                .tap("Pass scannen und senden");
    }
}
