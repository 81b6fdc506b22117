package de.lokaltreu.server.areas.club;

import static de.lokaltreu.server.schema.Tables.CLUB_SCANS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import de.lokaltreu.api.club.ClubError;
import de.lokaltreu.api.club.cloakroom.CloakroomItem;
import de.lokaltreu.api.club.cloakroom.CloakroomRoutes;
import de.lokaltreu.api.club.cloakroom.NewItem;
import de.lokaltreu.api.club.cloakroom.Ticket;
import de.lokaltreu.api.club.door.Conflict;
import de.lokaltreu.api.club.door.Conflict.ConflictKind;
import de.lokaltreu.api.club.door.DoorRoutes;
import de.lokaltreu.api.club.door.DoorState;
import de.lokaltreu.api.club.door.GuestFile;
import de.lokaltreu.api.club.door.NewBar;
import de.lokaltreu.api.club.door.ScanUndo;
import de.lokaltreu.api.club.door.WalkIns;
import de.lokaltreu.api.club.figures.FigureRoutes;
import de.lokaltreu.api.club.figures.NightQuery;
import de.lokaltreu.api.club.guests.GuestRoutes;
import de.lokaltreu.api.club.offline.CloakroomAction;
import de.lokaltreu.api.club.offline.CloakroomAction.CloakroomActionKind;
import de.lokaltreu.api.club.offline.DoorAction;
import de.lokaltreu.api.club.offline.DoorAction.DoorActionKind;
import de.lokaltreu.api.club.offline.DoorCopyQuery;
import de.lokaltreu.api.club.offline.KnownGuest;
import de.lokaltreu.api.club.offline.OfflineRoutes;
import de.lokaltreu.api.club.profile.Visit;
import de.lokaltreu.api.devices.Station;
import de.lokaltreu.api.members.MemberRoutes;
import de.lokaltreu.api.members.Notice;
import de.lokaltreu.server.testing.TestClub;
import de.lokaltreu.server.testing.TestDevice;
import de.lokaltreu.server.testing.TestMember;
import de.lokaltreu.server.testing.TestServer;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the server makes of the actions that stations report after an outage. */
class OfflineActionsTest {
    @AutoClose
    static final TestServer SERVER = TestServer.start();

    private static final Instant TEN = TestClub.at("2027-01-15T22:00");

    private TestClub club;
    private TestDevice door;

    @BeforeEach
    void openClub() {
        SERVER.clock().freeze();
        SERVER.clock().set(TEN);
        club = TestClub.on(SERVER);
        door = club.door();
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void lateAndRepeatedReportsInAnyOrderGiveWhatScansInTimeGive(long seed) {
        Random random = new Random(seed);
        TestClub inTime = TestClub.on(SERVER);
        List<TestMember> late = List.of(club.guest("Anna", 24), club.guest("Ben", 25));
        List<TestMember> twins = List.of(inTime.guest("Anna", 24), inTime.guest("Ben", 25));
        List<DoorAction> waiting = new ArrayList<>();
        for (int minute = 1; minute <= 20; minute++) {
            SERVER.clock().set(at(minute));
            int who = random.nextInt(2);
            DoorActionKind kind = List.of(
                            DoorActionKind.CHECK_IN,
                            DoorActionKind.CHECK_OUT,
                            DoorActionKind.WALK_IN,
                            DoorActionKind.WALK_OUT)
                    .get(random.nextInt(4));
            scan(inTime, twins.get(who), kind);
            // One door keeps its connection, and scans guests.
            if (random.nextInt(4) == 0 && kind != DoorActionKind.WALK_OUT) {
                scan(club, late.get(who), kind);
            } else {
                waiting.add(action(minute, kind, late.get(who)));
            }
        }
        waiting.addAll(List.copyOf(waiting.subList(0, 4)));
        Collections.shuffle(waiting, random);
        waiting.forEach(this::report);

        assertThat(outcome(club, late)).isEqualTo(outcome(inTime, twins));
        assertThat(club.state().conflicts()).isEmpty();
    }

    @Test
    void aReportAfterARestoreFitsAmongVisitsWhoseScansTheBackupLeftOut() {
        TestMember anna = club.guest("Anna", 24);
        SERVER.clock().set(at(1));
        club.checkIn(anna);
        SERVER.clock().set(at(20));
        club.checkOut(anna);
        SERVER.sql().deleteFrom(CLUB_SCANS).execute();

        report(action(10, DoorActionKind.CHECK_IN, anna));
        report(action(5, DoorActionKind.CHECK_OUT, anna));

        assertThat(visitsOf(club, anna))
                .extracting(Visit::enteredAt, Visit::leftAt)
                .containsExactlyInAnyOrder(tuple(at(1), at(5)), tuple(at(10), at(20)));
    }

    @Test
    void whatHasProvedWrongIsListedOnceAndTheAdminsAreTold() {
        TestMember barred = club.guest("Gesperrt", 30);
        TestMember barredLater = club.guest("Später gesperrt", 30);
        TestMember child = club.guest("Angeblich 21", 21);
        TestMember gone = club.guest("Weg", 30);
        SERVER.clock().set(at(1));
        door.callOn(barred.accountId(), DoorRoutes.BAR_GUEST, new NewBar("Streit", null));
        gone.call(MemberRoutes.LEAVE);
        SERVER.clock().set(at(9));
        door.callOn(barredLater.accountId(), DoorRoutes.BAR_GUEST, new NewBar("Streit", null));
        club.verify(child, club.bornYearsAgo(14));

        DoorAction twice = action(2, DoorActionKind.CHECK_IN, barred);
        Stream.of(
                        twice,
                        twice,
                        action(3, DoorActionKind.CHECK_IN, barredLater),
                        action(4, DoorActionKind.CHECK_IN, child),
                        new DoorAction(
                                UUID.randomUUID(),
                                at(5),
                                DoorActionKind.ID_CHECK,
                                child.accountId(),
                                null,
                                club.bornYearsAgo(21)),
                        action(6, DoorActionKind.CHECK_IN, gone))
                .forEach(this::report);

        DoorState state = club.state();
        assertThat(state.conflicts())
                .extracting(Conflict::kind, Conflict::at, Conflict::device)
                .containsExactly(
                        tuple(ConflictKind.ADMITTED_BARRED, at(2), "Einlass"),
                                tuple(ConflictKind.ADMITTED_AGAINST_AGE, at(4), "Einlass"),
                        tuple(ConflictKind.ID_CHECK_DIFFERS, at(5), "Einlass"),
                                tuple(ConflictKind.GUEST_UNKNOWN, at(6), "Einlass"));
        assertThat(state.mustLeave()).extracting(GuestFile::age).containsExactly(14);
        assertThat(state.inside()).isOne();
        assertThat(visitsOf(club, barredLater)).containsExactly(new Visit(at(3), at(9)));
        assertThat(club.owner().notices()).extracting(Notice::kind).containsExactly("OFFLINE_CONFLICTS");
        door.callOn(state.conflicts().get(0).id(), DoorRoutes.SETTLE_CONFLICT);
        assertThat(club.state().conflicts()).hasSize(3);
    }

    @Test
    void aScanIsTakenBackOnlyByItsOwnDoorAndInTime() {
        TestMember anna = club.guest("Anna", 24);
        ScanUndo entry = new ScanUndo(ScanUndo.Direction.CHECK_IN);
        club.checkIn(anna);
        club.checkIn(anna);
        assertThat(club.station(Station.DOOR).refusalOn(anna.accountId(), DoorRoutes.UNDO_SCAN, entry))
                .isEqualTo(ClubError.CANNOT_BE_UNDONE);
        assertThat(door.callOn(anna.accountId(), DoorRoutes.UNDO_SCAN, entry))
                .extracting(GuestFile::insideSince, GuestFile::visits)
                .containsExactly(null, 0);

        club.checkIn(anna);
        SERVER.clock().set(at(30));
        assertThat(door.refusalOn(anna.accountId(), DoorRoutes.UNDO_SCAN, entry))
                .isEqualTo(ClubError.CANNOT_BE_UNDONE);
        club.checkOut(anna);
        ScanUndo exit = new ScanUndo(ScanUndo.Direction.CHECK_OUT);
        assertThat(door.callOn(anna.accountId(), DoorRoutes.UNDO_SCAN, exit))
                .extracting(GuestFile::insideSince, GuestFile::visits)
                .containsExactly(TEN, 1);

        door.callOn(anna.accountId(), DoorRoutes.BAR_GUEST, new NewBar("Streit", null));
        assertThat(door.refusalOn(anna.accountId(), DoorRoutes.UNDO_SCAN, exit)).isEqualTo(ClubError.GUEST_BARRED);
    }

    @Test
    void cloakroomsHaveNumbersOfTheirOwnAndMayReportInEitherOrder() {
        TestDevice taking = club.station(Station.CLOAKROOM);
        TestDevice handing = club.station(Station.CLOAKROOM);
        TestMember anna = club.guest("Anna", 24);
        String pass = anna.call(GuestRoutes.ME).pass();
        assertThat(Stream.of(taking, handing, taking)
                        .map(device -> device.call(OfflineRoutes.CLOAKROOM_COPY).firstNumber()))
                .containsExactly(10_001, 20_001, 10_001);
        CloakroomItem answerLost =
                taking.call(CloakroomRoutes.TAKE_IN, new NewItem("Mantel", pass, null, UUID.randomUUID()));
        String ticket = Ticket.offline(10_001);
        SERVER.clock().set(at(20));

        handing.call(OfflineRoutes.REPORT_CLOAKROOM_ACTION, handOut(5, ticket));
        assertThat(club.state().conflicts()).extracting(Conflict::kind).containsExactly(ConflictKind.TICKET_UNKNOWN);
        taking.call(
                OfflineRoutes.REPORT_CLOAKROOM_ACTION,
                new CloakroomAction(
                        answerLost.id(), TEN, CloakroomActionKind.TAKE_IN, ticket, 10_001, "Mantel", pass, null));

        assertThat(club.state().conflicts()).isEmpty();
        assertThat(anna.call(CloakroomRoutes.OWN).items())
                .extracting(CloakroomItem::number, CloakroomItem::handedOutAt)
                .containsExactly(tuple(10_001, at(5)));
        assertThat(taking.call(CloakroomRoutes.TAKE_IN, new NewItem("Hut", null, null))
                        .number())
                .isOne();

        handing.call(OfflineRoutes.REPORT_CLOAKROOM_ACTION, handOut(5, ticket));
        taking.call(OfflineRoutes.REPORT_CLOAKROOM_ACTION, handOut(7, ticket));
        assertThat(club.state().conflicts())
                .extracting(Conflict::kind, Conflict::number)
                .containsExactly(tuple(ConflictKind.HANDED_OUT_TWICE, 10_001));
    }

    @Test
    void aDoorsCopyLeavesOutAdultsWhoHaveNotComeForHalfAYear() {
        club.guest("Lange weg", 30);
        club.guest("Minderjährig", 15);
        door.callOn(club.guest("Gesperrt", 30).accountId(), DoorRoutes.BAR_GUEST, new NewBar("Streit", null));
        SERVER.clock().advance(Duration.ofDays(181));
        TestMember newcomer = club.guest("Neu", 30);

        assertThat(door.call(OfflineRoutes.DOOR_COPY, new DoorCopyQuery(null, null))
                        .guests())
                .extracting(KnownGuest::displayName)
                .containsExactlyInAnyOrder("Minderjährig", "Gesperrt", "Neu");
        assertThat(door.call(
                                OfflineRoutes.DOOR_COPY,
                                new DoorCopyQuery(null, newcomer.accountId().toString()))
                        .guests())
                .hasSize(1);
    }

    private static Instant at(int minute) {
        return TEN.plusSeconds(60L * minute);
    }

    private static DoorAction action(int minute, DoorActionKind kind, TestMember guest) {
        return new DoorAction(UUID.randomUUID(), at(minute), kind, guest.accountId(), null, null);
    }

    private static CloakroomAction handOut(int minute, String ticket) {
        return new CloakroomAction(
                UUID.randomUUID(), at(minute), CloakroomActionKind.HAND_OUT, ticket, null, null, null, null);
    }

    private void report(DoorAction action) {
        door.call(OfflineRoutes.REPORT_DOOR_ACTION, action);
    }

    private static void scan(TestClub at, TestMember guest, DoorActionKind kind) {
        switch (kind) {
            case CHECK_IN -> at.checkIn(guest);
            case CHECK_OUT -> at.checkOut(guest);
            default -> at.door().call(DoorRoutes.COUNT, new WalkIns(kind == DoorActionKind.WALK_IN ? 1 : -1));
        }
    }

    private static List<Visit> visitsOf(TestClub at, TestMember guest) {
        return at.owner().callOn(guest.accountId(), DoorRoutes.VISITS).items();
    }

    private static List<Object> outcome(TestClub at, List<TestMember> guests) {
        return List.of(
                at.state(),
                at.owner().call(FigureRoutes.NIGHT, new NightQuery(null)),
                guests.stream()
                        .map(guest ->
                                List.of(visitsOf(at, guest), at.file(guest).visits()))
                        .toList());
    }
}
