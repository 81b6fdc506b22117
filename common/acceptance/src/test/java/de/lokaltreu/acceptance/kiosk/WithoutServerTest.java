package de.lokaltreu.acceptance.kiosk;

import static de.lokaltreu.acceptance.kiosk.StationDriver.Colour.GREEN;
import static de.lokaltreu.acceptance.kiosk.StationDriver.Colour.RED;
import static de.lokaltreu.acceptance.kiosk.StationDriver.Colour.YELLOW;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import de.lokaltreu.acceptance.desktop.Fx;
import de.lokaltreu.acceptance.desktop.Screenshots;
import de.lokaltreu.acceptance.kiosk.StationDriver.Band;
import de.lokaltreu.api.club.cloakroom.CloakroomItem;
import de.lokaltreu.api.club.cloakroom.CloakroomRoutes;
import de.lokaltreu.api.club.cloakroom.NewItem;
import de.lokaltreu.api.club.cloakroom.Ticket;
import de.lokaltreu.api.club.door.DoorRoutes;
import de.lokaltreu.api.club.door.DoorState;
import de.lokaltreu.api.club.door.GuestFile;
import de.lokaltreu.api.club.door.NewBar;
import de.lokaltreu.api.club.figures.FigureRoutes;
import de.lokaltreu.api.club.figures.NightQuery;
import de.lokaltreu.api.club.guests.Pass;
import de.lokaltreu.api.club.offline.DoorAction;
import de.lokaltreu.api.club.offline.OfflineRoutes;
import de.lokaltreu.api.devices.DeviceRoutes;
import de.lokaltreu.api.devices.Station;
import de.lokaltreu.server.testing.TestMember;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.UUID;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class WithoutServerTest extends ClubKioskFixture {
    @Test
    void theDoorGoesOnAcrossARestartAndThenListsWhatProvedWrong() throws IOException {
        TestMember anna = club.guest("Ayşe Yılmaz", 24);
        TestMember barredMeanwhile = club.guest("Bodo", 30);
        TestMember pretender = club.guest("Angeblich 21", 21);
        String screenshot = passOf(anna);
        letPass(Duration.ofMinutes(2));
        loseTheServerAt(Station.DOOR);
        DoorDriver door = kiosk.door();
        club.door().callOn(barredMeanwhile.accountId(), DoorRoutes.BAR_GUEST, new NewBar("Streit", null));

        assertThat(door.checkIn(screenshot).detail()).contains("Screenshot");
        assertThat(door.checkIn(Pass.of(anna.accountId(), new byte[32], Pass.stepAt(clock.instant()))
                                .text())
                        .detail())
                .isEqualTo("Das ist kein Pass dieses Clubs");
        assertThat(door.checkIn(passOf(barredMeanwhile)).colour()).isEqualTo(GREEN);
        door.checkIn(passOf(pretender));
        assertThat(door.checkId(club.bornYearsAgo(14))).isEqualTo(new Band(RED, "Kein Einlass", "Jünger als 18"));
        assertThat(door.checkIn(passOf(club.guest("Neu", 30))).title()).isEqualTo("Ausweis ansehen");
        inspect("door-offline", "#as-walk-in");
        window.click("#as-walk-in");
        door.awaitHeadCount(2);
        assertThat(Files.readString(kiosk.offlineCopy(), ISO_8859_1))
                .doesNotContain("Bodo", anna.accountId().toString());

        restart();
        door = kiosk.door();
        door.awaitHeadCount(2);
        window.await("ohne andere Türen");
        assertThat(door.checkIn(passOf(barredMeanwhile)).colour()).isEqualTo(YELLOW);
        door.openFile("yilmaz ayse", anna.accountId());
        assertThat(door.checkInByName().colour()).isEqualTo(GREEN);

        network.restore();
        letPassUntil("#conflict-banner");
        window.awaitGone("#club-offline");
        assertThat(club.state())
                .extracting(DoorState::inside, DoorState::walkIns)
                .containsExactly(2, 1);
        assertThat(club.file(pretender))
                .extracting(GuestFile::age, GuestFile::visits)
                .containsExactly(14, 0);
        assertThat(club.state().conflicts()).hasSize(1);
        window.click("#conflict-banner");
        window.awaitText("Bodo wurde trotz Hausverbots eingelassen");
        inspect("door-conflicts", "#settle-" + club.state().conflicts().get(0).id());
    }

    @Test
    void theCloakroomFindsItsCoatsAndGivesNumbersOfItsOwn() {
        TestMember anna = club.guestInside("Anna", 24);
        CloakroomItem coat = owner.call(CloakroomRoutes.TAKE_IN, new NewItem("Mantel", null, anna.accountId()));
        loseTheServerAt(Station.CLOAKROOM);
        CloakroomDriver cloakroom = kiosk.cloakroom();

        assertThat(cloakroom.handOut(coat.ticket()).colour()).isEqualTo(GREEN);
        assertThat(cloakroom.handOut(coat.ticket()).detail()).isEqualTo("Das wurde schon herausgegeben.");
        assertThat(cloakroom.takeIn("rot", passOf(anna))).isEqualTo(10_001);
        BufferedImage paper = kiosk.printer().tearOff();
        Screenshots.save(paper, "kiosk-slip-offline");
        String slip = Screenshots.readQr(paper).orElseThrow();
        assertThat(cloakroom.handOut(Ticket.offline(20_007)).colour()).isEqualTo(GREEN);
        assertThat(cloakroom.number()).isEqualTo(20_007);
        inspect("cloakroom-offline", "#item-number");

        network.restore();
        Fx.await().until(() -> {
            letPass(Duration.ofSeconds(1));
            return !club.state().conflicts().isEmpty();
        });
        assertThat(anna.call(CloakroomRoutes.OWN).items())
                .extracting(CloakroomItem::ticket, CloakroomItem::state)
                .containsExactlyInAnyOrder(
                        tuple(slip, CloakroomItem.ItemState.STORED),
                        tuple(coat.ticket(), CloakroomItem.ItemState.HANDED_OUT));
    }

    @Test
    void theCopyGoesAfterADayAndWithALockWhileWaitingActionsStay() {
        loseTheServerAt(Station.DOOR);
        kiosk.door().countWalkIns(1);
        kiosk.door().awaitHeadCount(1);
        letPass(Duration.ofHours(24));
        Fx.await().until(() -> Files.notExists(kiosk.offlineCopy()));
        restart();
        kiosk.awaitOffline();

        network.restore();
        letPassUntil(".station");
        kiosk.awaitOfflineCopy();
        assertThat(owner.call(FigureRoutes.NIGHT, new NightQuery(night)).walkIns())
                .isOne();

        owner.callOn(
                owner.devices().stream()
                        .filter(device -> device.name().equals("Tablet"))
                        .findFirst()
                        .orElseThrow()
                        .id(),
                DeviceRoutes.BLOCK);
        letPassUntil("#device-locked");
        Fx.await().until(() -> Files.notExists(kiosk.offlineCopy()));
    }

    @Test
    @Tag("slow")
    void aConflictIsSettledAtTheDoor() {
        club.door()
                .call(
                        OfflineRoutes.REPORT_DOOR_ACTION,
                        new DoorAction(
                                UUID.randomUUID(),
                                clock.instant(),
                                DoorAction.DoorActionKind.CHECK_IN,
                                UUID.randomUUID(),
                                null,
                                null));
        openStation(Station.DOOR);
        window.click("#conflict-banner");
        window.click("#settle-" + club.state().conflicts().get(0).id());
        window.awaitText("nichts mehr zu klären");
    }

    private void loseTheServerAt(Station station) {
        openStation(station);
        kiosk.awaitOfflineCopy();
        network.cut();
        window.awaitText("Ohne Server");
    }

    private void restart() {
        open(KioskDriver.optionsFor(kiosk.folder(), null, false));
    }
}
