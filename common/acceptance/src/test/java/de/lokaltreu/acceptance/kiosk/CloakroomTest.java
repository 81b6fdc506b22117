package de.lokaltreu.acceptance.kiosk;

import static de.lokaltreu.acceptance.kiosk.StationDriver.Colour.GREEN;
import static de.lokaltreu.acceptance.kiosk.StationDriver.Colour.RED;
import static org.assertj.core.api.Assertions.assertThat;

import de.lokaltreu.acceptance.desktop.Screenshots;
import de.lokaltreu.acceptance.kiosk.StationDriver.Band;
import de.lokaltreu.api.club.cloakroom.CloakroomItem;
import de.lokaltreu.api.club.cloakroom.CloakroomRoutes;
import de.lokaltreu.api.club.cloakroom.NewItem;
import de.lokaltreu.api.devices.Station;
import de.lokaltreu.server.testing.TestMember;
import java.awt.image.BufferedImage;
import java.time.Duration;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class CloakroomTest extends ClubKioskFixture {
    private CloakroomDriver cloakroom;

    @BeforeEach
    void openTheCloakroom() {
        openStation(Station.CLOAKROOM);
        cloakroom = kiosk.cloakroom();
    }

    @Test
    void aTicketHandsOutOnceAndAnItemWithoutOneIsFoundBySearch() {
        TestMember anna = club.guestInside("Anna", 24);

        assertThat(cloakroom.takeIn("rot", passOf(anna))).isEqualTo(1);
        window.click("#kind-bag");
        cloakroom.bandAfter(() -> window.click("#one-more"));
        CloakroomItem jacket = itemOf(anna, "Jacke, rot");
        CloakroomItem bag = itemOf(anna, "Tasche");

        cloakroom.scanByHand(jacket.ticket());
        assertThat(cloakroom.problem()).contains("Wechseln Sie dafür");
        assertThat(cloakroom.itemsOf(passOf(anna), bag.id())).contains("Jacke, rot", "Tasche");
        assertThat(cloakroom.handOut(jacket.ticket()).colour()).isEqualTo(GREEN);
        assertThat(cloakroom.number()).isEqualTo(1);
        assertThat(cloakroom.handOut(jacket.ticket()))
                .isEqualTo(new Band(RED, "Nichts ausgeben", "Das wurde schon herausgegeben."));

        assertThat(cloakroom.awaitLeft(bag.id())).contains("2", "Tasche", "Anna");
        assertThat(window.shows("#item-" + jacket.id())).isFalse();
        cloakroom.openItem("tasch", bag.id());
        cloakroom.markLost();
        assertThat(itemOf(anna, "Tasche").state()).isEqualTo(CloakroomItem.ItemState.LOST);
        assertThat(cloakroom.handOutWithoutTicket().colour()).isEqualTo(GREEN);
        assertThat(itemOf(anna, "Tasche").state()).isEqualTo(CloakroomItem.ItemState.HANDED_OUT);

        assertThat(cloakroom.takeInByName("ann", anna.accountId())).isEqualTo(3);
        assertThat(itemOf(anna, "Jacke").number()).isEqualTo(3);
    }

    @Test
    void aPrintedSlipIsATicketAndWithoutAPrinterTheScreenShowsIt() {
        int number = cloakroom.takeInWithSlip("dunkelblau mit Kunstfellkapuze und Aufnäher am Ärmel");
        BufferedImage slip = kiosk.printer().tearOff();
        Screenshots.save(slip, "kiosk-slip");
        assertThat(cloakroom.handOut(Screenshots.readQr(slip).orElseThrow()).colour())
                .isEqualTo(GREEN);
        assertThat(cloakroom.number()).isEqualTo(number);

        kiosk.printer().jam();
        cloakroom.tab("take-in");
        window.click("#with-slip");
        window.awaitText("Das Drucken hat nicht geklappt");
        window.click("#back");
        kiosk.printer().unplug();
        window.click("#print-again");
        window.awaitText("Kein Drucker gefunden");
        assertThat(cloakroom.handOut(window.readQr()).colour()).isEqualTo(GREEN);
        assertThat(cloakroom.number()).isEqualTo(number + 1);
    }

    @Test
    @Tag("slow")
    void whatIsLeftFromAnEarlierNightSaysSoSinceNumbersBeginAnew() {
        CloakroomItem old = owner.call(CloakroomRoutes.TAKE_IN, new NewItem("Schirm", null, null));
        letPass(Duration.ofDays(1));
        CloakroomItem fresh = owner.call(CloakroomRoutes.TAKE_IN, new NewItem("Helm", null, null));

        assertThat(cloakroom.awaitLeft(fresh.id())).contains("1").noneMatch(words -> words.startsWith("Vom "));
        window.click("#left-earlier");
        window.awaitGone("#item-" + fresh.id());
        assertThat(cloakroom.textsOf("#item-" + old.id())).contains("1").anyMatch(words -> words.startsWith("Vom "));
    }

    private static CloakroomItem itemOf(TestMember guest, String description) {
        return guest.call(CloakroomRoutes.OWN).items().stream()
                .filter(item -> item.description().equals(description))
                .findFirst()
                .orElseThrow();
    }
}
