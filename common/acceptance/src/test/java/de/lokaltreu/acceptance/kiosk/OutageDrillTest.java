package de.lokaltreu.acceptance.kiosk;

import static de.lokaltreu.acceptance.kiosk.StationDriver.Colour.GREEN;
import static de.lokaltreu.acceptance.kiosk.StationDriver.Colour.RED;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import de.lokaltreu.acceptance.desktop.Fx;
import de.lokaltreu.acceptance.kiosk.StationDriver.Band;
import de.lokaltreu.api.club.cloakroom.CloakroomItem;
import de.lokaltreu.api.club.cloakroom.CloakroomRoutes;
import de.lokaltreu.api.club.cloakroom.ItemQuery;
import de.lokaltreu.api.club.cloakroom.NewItem;
import de.lokaltreu.api.club.door.Conflict;
import de.lokaltreu.api.club.door.DoorRoutes;
import de.lokaltreu.api.club.door.DoorState;
import de.lokaltreu.api.club.door.GuestFile;
import de.lokaltreu.api.club.door.NewBar;
import de.lokaltreu.api.club.figures.FigureRoutes;
import de.lokaltreu.api.club.figures.NightQuery;
import de.lokaltreu.api.club.guests.Guest;
import de.lokaltreu.api.club.guests.GuestRoutes;
import de.lokaltreu.api.club.guests.Pass;
import de.lokaltreu.api.devices.Station;
import de.lokaltreu.kiosk.club.StationNavigator;
import de.lokaltreu.server.testing.TestMember;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Two doors and a cloakroom work the same 20 minutes twice: once with the server, and once with it switched off. */
@Tag("slow")
class OutageDrillTest extends ClubKioskFixture {
    private static final int ADULTS = 20;

    /** What a night comes to, with times as minutes since its doors opened. Item numbers differ by design. */
    private record Outcome(int inside, int walkIns, int peak, List<String> guests, List<String> coats) {}

    private final Map<String, Guest> guests = new LinkedHashMap<>();
    private final List<KioskDriver> stations = new ArrayList<>();
    private Instant opened;

    @AfterEach
    void closeStations() {
        stations.forEach(KioskDriver::close);
        stations.clear();
    }

    @Test
    void aNightWithAnOutageComesToWhatOneWithoutDoes() {
        Outcome undisturbed = night(false);
        assertThat(club.state().conflicts()).isEmpty();
        assertThat(undisturbed.inside()).isGreaterThan(10);
        closeStations();
        openTheClub();

        assertThat(night(true)).isEqualTo(undisturbed);
        assertThat(club.state().conflicts())
                .extracting(Conflict::kind, conflict -> conflict.guest().displayName())
                .containsExactly(
                        tuple(Conflict.ConflictKind.ADMITTED_BARRED, "Später gesperrt"),
                        tuple(Conflict.ConflictKind.HANDED_OUT_TWICE, "Früh da"));
    }

    private Outcome night(boolean outage) {
        opened = clock.instant();
        IntStream.range(0, ADULTS).forEach(number -> keep("Gast " + number, club.guest("Gast " + number, 20 + number)));
        keep("Minderjährig", club.guest("Minderjährig", 17));
        keep("Angeblich 21", club.guest("Angeblich 21", 21));
        keep("Später gesperrt", club.guest("Später gesperrt", 30));
        keep("Früh da", club.guestInside("Früh da", 30));
        keep("Gesperrt", club.guest("Gesperrt", 30));
        bar("Gesperrt");
        CloakroomItem early = owner.call(
                CloakroomRoutes.TAKE_IN,
                new NewItem("Mantel", null, guests.get("Früh da").accountId()));
        Stream.of(Station.DOOR, Station.DOOR, Station.CLOAKROOM).forEach(station -> {
            stations.add(KioskDriver.open(pairing(station, "Gerät " + stations.size(), Locale.GERMAN), clock));
            stations.get(stations.size() - 1).awaitOfflineCopy();
        });
        if (outage) {
            network.cut();
        }
        // The stations without the server do not hear of these two.
        bar("Später gesperrt");
        owner.callOn(early.id(), CloakroomRoutes.HAND_OUT);

        if (outage) {
            SERVER.whileSwitchedOff(() -> twentyMinutes(early));
            network.restore();
        } else {
            twentyMinutes(early);
        }
        Fx.await().pollInterval(Duration.ofMillis(150)).until(() -> {
            letPass(Duration.ofMillis(500));
            return stations.stream().noneMatch(station -> station.window().shows("#club-offline"));
        });
        return outcome();
    }

    private void twentyMinutes(CloakroomItem early) {
        CloakroomDriver cloakroom = stations.get(2).cloakroom();
        for (int minute = 0; minute < ADULTS; minute++) {
            letPass(Duration.ofMinutes(1));
            DoorDriver door = stations.get(minute % 2).door();
            DoorDriver other = stations.get(1 - minute % 2).door();
            assertThat(door.checkIn(pass("Gast " + minute)).colour()).isEqualTo(GREEN);
            if (minute % 3 == 0) {
                cloakroom.takeIn("von Gast " + minute, pass("Gast " + minute));
            }
            if (minute % 5 < 2) {
                assertThat(door.checkIn(pass("Gesperrt")))
                        .extracting(Band::colour, Band::detail)
                        .containsExactly(RED, "Hausverbot");
                assertThat(door.checkIn(pass("Minderjährig")))
                        .extracting(Band::colour, Band::detail)
                        .containsExactly(RED, "Jünger als 18");
            }
            letPass(Duration.ofSeconds(1));
            switch (minute) {
                case 2 -> count(door, 3);
                case 4 -> door.checkIn(pass("Später gesperrt"));
                case 5 -> cloakroom.handOut(early.ticket());
                case 6 -> {
                    door.checkIn(pass("Angeblich 21"));
                    assertThat(door.checkId(club.bornYearsAgo(14)).colour()).isEqualTo(RED);
                }
                case 7, 13 -> door.checkOut(pass("Gast " + (minute - 1)));
                case 8 -> other.checkIn(pass("Gast 8"));
                case 9 -> count(door, -2);
                case 10 -> restart(0);
                case 11 -> door.checkOut(pass("Früh da"));
                case 14 -> fetchCoat(cloakroom, "Gast 6");
                case 15 -> other.checkIn(pass("Gast 6"));
                case 16 -> {
                    door.checkOut(pass("Gast 2"));
                    door.undo(guests.get("Gast 2").accountId());
                }
                case 18 -> other.checkIn(pass("Früh da"));
                default -> {}
            }
        }
    }

    private void count(DoorDriver door, int people) {
        door.tab("in");
        for (int person = 0; person < Math.abs(people); person++) {
            door.countWalkIns(Integer.signum(people));
            Fx.await()
                    .until(() -> Fx.get(() -> ((StationNavigator)
                                    door.window.stage().getScene().lookup(".station"))
                            .club
                            .context
                            .pendingActions()
                            .unseen()
                            .isEmpty()));
        }
    }

    private void fetchCoat(CloakroomDriver cloakroom, String guest) {
        cloakroom.tab("hand-out");
        cloakroom.scanByHand(pass(guest));
        cloakroom.window.click("Jacke, von " + guest);
        assertThat(cloakroom.handOutWithoutTicket().colour()).isEqualTo(GREEN);
    }

    private void restart(int station) {
        stations.get(station).close();
        stations.set(station, KioskDriver.open(stations.get(station).folder(), clock));
    }

    private Outcome outcome() {
        List<String> files = guests.entrySet().stream()
                .map(guest -> {
                    UUID id = guest.getValue().accountId();
                    GuestFile file = owner.callOn(id, DoorRoutes.GUEST);
                    return "%s, %s, verified %s, %s visits: %s"
                            .formatted(
                                    guest.getKey(),
                                    file.age(),
                                    file.ageVerified(),
                                    file.visits(),
                                    owner.callOn(id, DoorRoutes.VISITS).items().stream()
                                            .map(visit -> minute(visit.enteredAt()) + " to " + minute(visit.leftAt()))
                                            .toList());
                })
                .toList();
        List<String> coats =
                owner.call(CloakroomRoutes.ITEMS, new ItemQuery(null, null, null, null, null)).items().stream()
                        .map(item -> "%s of %s, %s to %s"
                                .formatted(
                                        item.description(),
                                        item.guest().displayName(),
                                        minute(item.takenInAt()),
                                        minute(item.handedOutAt())))
                        .toList();
        DoorState state = club.state();
        return new Outcome(
                state.inside(),
                state.walkIns(),
                owner.call(FigureRoutes.NIGHT, new NightQuery(null)).peak().inside(),
                files,
                coats);
    }

    private Long minute(Instant moment) {
        return moment == null ? null : Duration.between(opened, moment).toMinutes();
    }

    private void keep(String name, TestMember guest) {
        guests.put(name, guest.call(GuestRoutes.ME));
    }

    private void bar(String name) {
        owner.callOn(guests.get(name).accountId(), DoorRoutes.BAR_GUEST, new NewBar("Streit", null));
    }

    /** As the phone works it out without a signal. */
    private String pass(String name) {
        Guest guest = guests.get(name);
        return Pass.of(
                        guest.accountId(),
                        Base64.getUrlDecoder().decode(guest.passSecret()),
                        Pass.stepAt(clock.instant()))
                .text();
    }
}
