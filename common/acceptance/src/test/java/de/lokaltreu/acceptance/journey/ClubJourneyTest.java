package de.lokaltreu.acceptance.journey;

import static de.lokaltreu.acceptance.kiosk.StationDriver.Colour.GREEN;
import static de.lokaltreu.acceptance.kiosk.StationDriver.Colour.RED;
import static de.lokaltreu.acceptance.kiosk.StationDriver.Colour.YELLOW;
import static org.assertj.core.api.Assertions.assertThat;

import de.lokaltreu.acceptance.browser.GuestsPhone;
import de.lokaltreu.acceptance.kiosk.BarDriver;
import de.lokaltreu.acceptance.kiosk.DoorDriver;
import de.lokaltreu.acceptance.kiosk.KioskDriver;
import de.lokaltreu.acceptance.kiosk.StationDriver.Band;
import de.lokaltreu.acceptance.owner.ClubDriver;
import de.lokaltreu.acceptance.owner.ClubDriver.Figure;
import de.lokaltreu.acceptance.owner.OwnerDriver;
import de.lokaltreu.api.club.orders.Category;
import de.lokaltreu.api.devices.Station;
import de.lokaltreu.server.testing.TestClub;
import de.lokaltreu.server.testing.TestServer;
import java.nio.file.Path;
import java.time.LocalDate;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One night through all three apps. Each link, pass and ticket is decoded from a screen. */
@Tag("slow")
class ClubJourneyTest {
    private static final String PASSWORD = "Bass, Licht und Nebel";
    private static final String GIN = "Gin Tonic";
    private static final String LEMONADE = "Rhabarberschorle";

    private final LocalDate night = LocalDate.now(TestClub.BERLIN).plusDays(1);
    private final LocalDate annasBirth = night.minusYears(24).minusMonths(3);
    private final LocalDate tonisBirth = night.minusYears(17).minusMonths(3);

    /** The kiosks and the owner's app run on its clock. */
    @AutoClose
    private final TestServer server = TestServer.start();

    @AutoClose
    private final GuestsPhone anna = new GuestsPhone();

    @AutoClose
    private final GuestsPhone toni = new GuestsPhone();

    private OwnerDriver app;
    private ClubDriver club;

    @Test
    void twoGuestsJoinAreAdmittedOrderLeaveACoatAndGoHome(@TempDir Path data) {
        server.clock().set(TestClub.at(night + "T22:00"));
        try (OwnerDriver opened = OwnerDriver.open(data, server.clock())) {
            app = opened;
            club = new ClubDriver(app);
            theOwnerOpensAClubAndTheGuestsJoin();
            try (KioskDriver door = pair("Einlass", Station.DOOR);
                    KioskDriver bar = pair("Bar", Station.BAR);
                    KioskDriver cloakroom = pair("Garderobe", Station.CLOAKROOM)) {
                theDoorAdmitsBothAndChecksAnId(door.door());
                int coat = cloakroom.cloakroom().takeIn("roter Mantel", anna.pass());
                club.awaitFigure(Figure.ITEMS, 1);
                theBarServes(bar.bar());
                theMinorLeavesAtTheCurfew(door);

                assertThat(door.door().checkOut(anna.pass()).colour())
                        .as("her coat is still there")
                        .isEqualTo(YELLOW);
                String ticket = anna.awaitOutside().ticket();
                assertThat(cloakroom.cloakroom().handOut(ticket).colour()).isEqualTo(GREEN);
                assertThat(cloakroom.cloakroom().number()).isEqualTo(coat);
                assertThat(cloakroom.cloakroom().handOut(ticket).colour()).isEqualTo(RED);
                door.door().awaitHeadCount(0);
                club.awaitFigure(Figure.INSIDE, 0);
                club.awaitFigure(Figure.ITEMS, 0);
                club.awaitSummary("products", "1 Bestellung im Wert von 13,00");
            }
        }
    }

    private void theOwnerOpensAClubAndTheGuestsJoin() {
        app.connectTo(server.url());
        club.setUp("Hafenlicht", "chefin@example.org", PASSWORD, 16);
        club.addProduct(GIN, Category.SPIRITS, "9,50");
        club.addProduct(LEMONADE, Category.SOFTDRINKS, "3,50");
        String address = club.address();
        anna.join(address, "Anna", "anna@example.org", PASSWORD, annasBirth);
        toni.join(address, "Toni", "toni@example.org", PASSWORD, tonisBirth);
    }

    private KioskDriver pair(String name, Station station) {
        KioskDriver kiosk = KioskDriver.atStation(club.pairingLink(name, station), server.clock());
        app.devices().awaitPaired();
        return kiosk;
    }

    private void theDoorAdmitsBothAndChecksAnId(DoorDriver door) {
        assertThat(door.checkIn(toni.pass())).isEqualTo(new Band(GREEN, "Einlass", "Minderjährig: nur bis 00:00 Uhr"));
        toni.awaitInside().phone().sees("bis 00:00 Uhr bleiben");
        assertThat(toni.whyNot(GIN)).isEqualTo("Erst ab 18 Jahren");

        assertThat(door.checkIn(anna.pass()).colour()).isEqualTo(GREEN);
        assertThat(anna.awaitInside().whyNot(GIN)).isEqualTo("Erst nach Ausweisprüfung am Einlass");
        assertThat(door.checkIn(anna.pass()).title()).isEqualTo("Schon drinnen");
        door.enterId(annasBirth);
        door.awaitHeadCount(2);
        club.awaitFigure(Figure.INSIDE, 2);
    }

    private void theBarServes(BarDriver bar) {
        int number = anna.orderTo("7", GIN, LEMONADE);
        assertThat(bar.awaitOrder(number)).contains("Tisch 7", GIN, LEMONADE, "13,00\u00a0€ · Bar · Anna");
        bar.take(number);
        anna.awaitOrder(number, "Wird zubereitet");
        bar.makeReady(number);
        anna.awaitOrder(number, "Fertig");
        bar.serve(number);
    }

    private void theMinorLeavesAtTheCurfew(KioskDriver door) {
        assertThat(door.window().shows("#curfew-banner")).isFalse();
        server.clock().set(TestClub.at(night.plusDays(1) + "T00:00"));
        anna.refresh();
        toni.refresh();
        server.runJob("club-door");

        assertThat(door.door().textsOf("#curfew-banner")).containsExactly("Jugendschutz: 1 Gast muss gehen");
        toni.leaveAtCurfew();
        door.window().awaitGone("#curfew-banner");
        door.door().awaitHeadCount(1);
        assertThat(anna.isInside()).isTrue();
    }
}
