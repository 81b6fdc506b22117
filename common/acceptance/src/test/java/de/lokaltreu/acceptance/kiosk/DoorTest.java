package de.lokaltreu.acceptance.kiosk;

import static de.lokaltreu.acceptance.kiosk.StationDriver.Colour.BLUE;
import static de.lokaltreu.acceptance.kiosk.StationDriver.Colour.GREEN;
import static de.lokaltreu.acceptance.kiosk.StationDriver.Colour.RED;
import static de.lokaltreu.acceptance.kiosk.StationDriver.Colour.YELLOW;
import static org.assertj.core.api.Assertions.assertThat;

import de.lokaltreu.acceptance.desktop.CameraPose;
import de.lokaltreu.acceptance.desktop.FakeCamera;
import de.lokaltreu.acceptance.desktop.Fx;
import de.lokaltreu.acceptance.desktop.Screenshots;
import de.lokaltreu.acceptance.kiosk.StationDriver.Band;
import de.lokaltreu.api.club.door.DoorRoutes;
import de.lokaltreu.api.club.door.SelfCheckIn;
import de.lokaltreu.api.club.door.Verdict;
import de.lokaltreu.api.club.guests.GuestRoutes;
import de.lokaltreu.api.club.settings.DoorRules;
import de.lokaltreu.api.devices.Station;
import de.lokaltreu.api.stamps.Claim;
import de.lokaltreu.api.stamps.StampRoutes;
import de.lokaltreu.api.stamps.StampSettings;
import de.lokaltreu.api.tenants.AreaName;
import de.lokaltreu.api.wire.Binary;
import de.lokaltreu.desktop.sound.Sound;
import de.lokaltreu.server.testing.TestClub;
import de.lokaltreu.server.testing.TestMember;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class DoorTest extends ClubKioskFixture {
    private DoorDriver door;

    private void openDoor() {
        openStation(Station.DOOR);
        door = kiosk.door();
    }

    @Test
    void eachVerdictHasItsColourWordsAndSoundAndNobodyCountsTwice() {
        TestMember anna = club.guest("Anna", 24);
        anna.call(GuestRoutes.SET_PHOTO, new Binary("image/png", Screenshots.logo()));
        TestMember ben = club.guest("Ben", 17);
        List<byte[]> sounds = FakeSpeaker.listen();
        openDoor();

        assertThat(door.checkIn(passOf(anna))).isEqualTo(new Band(GREEN, "Einlass", ""));
        assertThat(door.guest()).contains("Anna", "Alter nicht geprüft").anyMatch(fact -> fact.startsWith("24 Jahre"));
        window.await("#guest-photo");
        awaitSound(sounds, Sound.DONE);

        assertThat(door.bandAfter(() -> door.scanByHand(passOf(ben))))
                .isEqualTo(new Band(RED, "Kein Einlass", "Jünger als 18"));
        assertThat(window.shows("#guest-photo")).isFalse();
        awaitSound(sounds, Sound.REFUSED);

        assertThat(door.bandAfter(() -> door.scanByHand(passOf(anna))))
                .isEqualTo(new Band(YELLOW, "Schon drinnen", "seit 21:00 Uhr"));
        awaitSound(sounds, Sound.NOTICE);
        door.awaitHeadCount(1);

        assertThat(door.checkIn("4006381333931").detail()).isEqualTo("Das ist kein Pass dieses Clubs");
        assertThat(door.checkOut(passOf(anna))).isEqualTo(new Band(BLUE, "Ausgecheckt", ""));
        door.awaitHeadCount(0);
    }

    @Test
    void theIdDecidesAndAnImpossibleDateCannotBeSent() {
        club.with(new DoorRules(null, 18, true, 6));
        TestMember liar = club.guest("Lea", 19);
        TestMember honest = club.guest("Hanna", 19);
        openDoor();

        assertThat(door.checkIn(passOf(liar)).detail()).isEqualTo("Erst den Ausweis prüfen");
        window.click("#check-id");
        window.type("31022001");
        window.awaitText("kann nicht stimmen");
        assertThat(window.shows("#id-seen")).isFalse();
        door.scanByHand(passOf(honest));
        assertThat(door.problem()).startsWith("Hier wird nicht gescannt");
        window.click("#back");
        assertThat(door.checkId(club.bornYearsAgo(17))).isEqualTo(new Band(RED, "Kein Einlass", "Jünger als 18"));
        assertThat(club.file(liar).dateOfBirth()).isEqualTo(club.bornYearsAgo(17));

        door.checkIn(passOf(honest));
        assertThat(door.confirmStatedDate().colour()).isEqualTo(GREEN);
        assertThat(door.guest()).contains("Ausweis geprüft");
        door.awaitHeadCount(1);

        letPass(Duration.ofSeconds(20));
        window.awaitGone(".signal");
    }

    @Test
    void aGuestWithADeadPhoneIsFoundTrustedBarredAndLetInAgain() {
        TestMember jana = club.guest("Jana Öztürk", 30);
        club.guest("Jonas", 30);
        openDoor();

        door.openFile("öz", jana.accountId());
        window.awaitText("Zum Vertrauen fehlt: Nummer, Ausweis");
        door.enterId(club.bornYearsAgo(30));
        window.await("Zum Vertrauen fehlt: Nummer");
        door.confirmPhone("01711234567");
        door.trust();
        assertThat(club.file(jana).trust().trusted()).isTrue();
        assertThat(club.file(jana).phone()).isEqualTo("+491711234567");

        door.bar("Streit an der Bar");
        assertThat(club.file(jana).barred().reason()).isEqualTo("Streit an der Bar");
        assertThat(club.file(jana).barred().until()).isEqualTo(TestClub.at(night.plusDays(1) + "T12:00"));
        assertThat(door.textsOf("#guest-file"))
                .contains("Hausverbot")
                .doesNotContain("Ausweis geprüft", "Vertrauensgast");
        assertThat(door.checkIn(passOf(jana))).isEqualTo(new Band(RED, "Kein Einlass", "Hausverbot"));
        door.openFile();
        door.liftBar();
        assertThat(door.checkInByName().colour()).isEqualTo(GREEN);
    }

    @Test
    void aChildNeedsACompanionAndTheDoorIsAlarmedAtTheCurfew() {
        admitMinors();
        TestMember mother = club.guestInside("Mutter", 45);
        TestMember child = club.guest("Kim", 15);
        TestMember teen = club.guest("Toni", 17);
        List<byte[]> sounds = FakeSpeaker.listen();
        openDoor();

        assertThat(door.checkIn(passOf(teen)).detail()).isEqualTo("Minderjährig: nur bis 00:00 Uhr");
        assertThat(door.checkIn(passOf(child)).detail()).endsWith("nur mit Begleitung");
        window.click("#companion");
        assertThat(door.bandAfter(() -> door.scanByHand(passOf(teen))).detail()).startsWith("Selbst minderjährig");
        assertThat(door.bandAfter(() -> door.scanByHand(passOf(mother))))
                .isEqualTo(new Band(GREEN, "Einlass", "Minderjährig, in Begleitung"));
        assertThat(door.guest()).contains("Mit Mutter");
        assertThat(window.shows("#curfew-banner")).isFalse();

        letPassUntil(night.plusDays(1).atStartOfDay());
        assertThat(door.textsOf("#curfew-banner")).containsExactly("Jugendschutz: 1 Gast muss gehen");
        awaitSound(sounds, Sound.ALARM);
        assertThat(door.awaitSought(teen.accountId())).contains("Toni", "Muss gehen");
        window.click("#guest-" + teen.accountId());
        door.checkOutByName();

        mother.call(GuestRoutes.CHECK_OUT);
        assertThat(door.awaitSought(child.accountId())).contains("Kim", "Muss gehen");
        window.awaitGone("#guest-" + teen.accountId());
    }

    @Test
    void aBirthdayBringsTheFastLaneAndTwoStampsAndTheEntranceCodeChanges() {
        celebrateBirthdays();
        owner.withAreas(AreaName.CLUB, AreaName.STAMPS).call(StampRoutes.CHANGE_SETTINGS, new StampSettings(2));
        TestMember mia = club.guest("Mia", night.minusYears(24));
        TestMember noah = club.guest("Noah", 24);
        openDoor();

        door.checkIn(passOf(mia));
        assertThat(window.shows("#fast-lane")).isFalse();
        assertThat(door.confirmStatedDate().colour()).isEqualTo(GREEN);
        assertThat(door.guest()).contains("24. Geburtstag");
        door.bandAfter(() -> window.click("#fast-lane"));
        assertThat(club.file(mia).birthday().fastLaneOpen()).isFalse();
        Claim claim = new Claim(endOf(door.stampCode()), null);
        assertThat(SERVER.customer().call(StampRoutes.CLAIM, claim).cardState().currentStamps())
                .isEqualTo(2);
        window.await("#stamped");
        letPass(Duration.ofSeconds(3));
        window.await("#tab-in");

        String first = door.entranceCode();
        letPass(Duration.ofMinutes(3));
        String second = Fx.await().until(window::readQr, code -> !code.equals(first));
        assertThat(noah.call(GuestRoutes.CHECK_IN, new SelfCheckIn(endOf(second)))
                        .verdict())
                .isEqualTo(Verdict.Outcome.ADMITTED);
        door.awaitHeadCount(2);
    }

    @Test
    void walkInsCountUntilTheClubIsFullAndALostAnswerCountsNobodyTwice() {
        club.with(new DoorRules(4, 18, false, 6));
        openDoor();

        network.loseAnswersTo(DoorRoutes.COUNT.path());
        door.countWalkIns(1);
        door.awaitHeadCount(1);
        network.restore();
        window.awaitGone("#club-offline");
        door.countWalkIns(2);
        door.awaitHeadCount(3);

        door.countWalkIns(2);
        assertThat(door.problem()).isEqualTo("Der Club ist voll.");
        window.awaitText("Voll: 4 Plätze");
        door.countWalkIns(-1);
        door.awaitHeadCount(3);
        assertThat(owner.call(DoorRoutes.STATE).walkIns()).isEqualTo(3);
    }

    @Test
    @Tag("slow")
    void theCameraJudgesAPassOnceWhileItStaysInViewAndRefusesAScreenshot() {
        TestMember anna = club.guest("Anna", 24);
        String screenshot = passOf(anna);
        letPass(Duration.ofMinutes(2));
        FakeCamera camera = plugInCamera();
        openDoor();

        camera.show(Screenshots.phoneShowing(screenshot), CameraPose.DIM);
        assertThat(door.band().detail()).contains("Screenshot");
        assertThat(window.shows("#check-id")).isFalse();

        assertThat(door.bandAfter(() -> camera.show(Screenshots.phoneShowing(passOf(anna))))
                        .colour())
                .isEqualTo(GREEN);
        letPassOnTheServer(Duration.ofSeconds(30));
        camera.show(Screenshots.phoneShowing(passOf(anna)));
        camera.awaitPictures(20);
        assertThat(door.band().colour()).isEqualTo(GREEN);
    }

    @Test
    @Tag("slow")
    void aScanAmongTheGuestsOpensTheFileWithoutTypingIntoTheSearch() {
        TestMember inside = club.guestInside("Ines", 30);
        TestMember outside = club.guest("Otto", 30);
        openDoor();

        door.tab("guests");
        window.await("#guest-" + outside.accountId());
        window.click("#among-inside");
        window.awaitGone("#guest-" + outside.accountId());
        window.click("#key-i");
        window.await("#guest-" + inside.accountId());

        // As with Caps Lock on.
        door.scanByHand(passOf(outside).toLowerCase(Locale.ROOT));
        window.awaitText("Nicht eingecheckt");
        window.click("#back");
        assertThat(door.text("#entry")).isEqualTo("i");
    }

    @Test
    void aCompanionsMissingIdAndEntryAreMadeUpForAndNoScanIsDroppedInSilence() {
        admitMinors();
        TestMember child = club.guest("Kim", 15);
        TestMember aunt = club.guest("Tante", 40);
        TestMember uncle = club.guest("Onkel", 41);
        openDoor();
        door.checkIn(passOf(child));
        assertThat(door.addCompanion(passOf(uncle)))
                .isEqualTo(new Band(RED, "Kann nicht begleiten", "Ausweis nicht geprüft, Nicht eingecheckt"));
        window.click("#back");
        window.click("#back");
        assertThat(door.bandAfter(() -> door.scanByHand(passOf(uncle))).colour())
                .isEqualTo(GREEN);
        door.scanByHand(passOf(uncle));
        window.awaitText("eben schon gescannt");

        door.checkIn(passOf(child));
        door.addCompanion(passOf(aunt));
        window.screenshot("kiosk-companion-refused");
        assertThat(door.confirmStatedDate().detail()).isEqualTo("Nicht eingecheckt");
        window.click("#check-in");
        window.awaitText("Minderjährig, in Begleitung");
        assertThat(door.checkOut(passOf(aunt)))
                .isEqualTo(new Band(YELLOW, "Ausgecheckt", "Jetzt ohne Begleitung drinnen: Kim"));

        door.undo(aunt.accountId());
        assertThat(club.file(child).companion().displayName()).isEqualTo("Tante");
        window.screenshot("kiosk-recent-scans");
    }

    @Test
    void anIdThatShowsFourteenTakesTheEntryBackAndLaterTheDoorOffersTheCheckOut() {
        TestMember first = club.guest("Angeblich 21", 21);
        TestMember second = club.guest("Auch 21", 21);
        club.checkIn(second);
        openDoor();

        door.checkIn(passOf(first));
        assertThat(door.checkId(club.bornYearsAgo(14)).title()).isEqualTo("Kein Einlass");
        assertThat(club.file(first).visits()).isZero();
        door.awaitHeadCount(1);

        door.checkIn(passOf(second));
        assertThat(door.checkId(club.bornYearsAgo(14)).title()).isEqualTo("Kein Einlass");
        window.click("#check-out");
        door.awaitHeadCount(0);
    }

    private static String endOf(String address) {
        return address.substring(address.lastIndexOf('/') + 1);
    }
}
