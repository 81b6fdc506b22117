package de.lokaltreu.server.areas.club;

import static de.lokaltreu.api.club.settings.CurfewExemption.APPROVED_BY_AUTHORITY;
import static org.assertj.core.api.Assertions.assertThat;

import de.lokaltreu.api.club.ClubError;
import de.lokaltreu.api.club.ClubLiveEvent;
import de.lokaltreu.api.club.door.CheckIn;
import de.lokaltreu.api.club.door.DoorRoutes;
import de.lokaltreu.api.club.door.GuestFile;
import de.lokaltreu.api.club.door.Verdict;
import de.lokaltreu.api.club.door.Verification;
import de.lokaltreu.api.club.guests.GuestRoutes;
import de.lokaltreu.api.club.orders.Category;
import de.lokaltreu.api.club.orders.OrderRoutes;
import de.lokaltreu.api.club.orders.Product;
import de.lokaltreu.api.club.settings.ClubRoutes;
import de.lokaltreu.api.club.settings.ClubSettingsChange;
import de.lokaltreu.api.club.settings.YouthRules;
import de.lokaltreu.api.members.Notice;
import de.lokaltreu.api.members.NoticeKind;
import de.lokaltreu.api.members.Person;
import de.lokaltreu.api.wire.CoreError;
import de.lokaltreu.server.testing.LiveListener;
import de.lokaltreu.server.testing.Race;
import de.lokaltreu.server.testing.Reply;
import de.lokaltreu.server.testing.Request;
import de.lokaltreu.server.testing.TestClub;
import de.lokaltreu.server.testing.TestMember;
import de.lokaltreu.server.testing.TestServer;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CurfewTest {

    @AutoClose
    static final TestServer SERVER = TestServer.start();

    private static final String LEAVE = NoticeKind.YOUTH_PROTECTION_LEAVE_CLUB.name();
    private static final String REMINDER = NoticeKind.YOUTH_PROTECTION_REMINDER.name();
    private static final String CURFEW = NoticeKind.YOUTH_PROTECTION_CURFEW.name();

    private static TestClub openAt(String wallClock, String curfew) {
        SERVER.clock().freeze();
        SERVER.clock().set(TestClub.at(wallClock));
        return TestClub.on(SERVER)
                .withMinimumAge(16)
                .with(new YouthRules(true, curfew, 15, true, APPROVED_BY_AUTHORITY));
    }

    private static void patrolAt(Instant moment) {
        SERVER.clock().set(moment);
        SERVER.runJob("club-door");
    }

    /** From the database, as signing in after each move of the clock is slow. */
    private static List<String> told(TestMember guest) {
        return SERVER.sql()
                .fetch("SELECT kind FROM notices WHERE member_id = ? ORDER BY at, id", guest.accountId())
                .getValues(0, String.class);
    }

    @ParameterizedTest(name = "{1} in the night of {0}")
    @CsvSource({
        "2027-01-15T22:00, 00:00, 2027-01-15T23:00:00Z",
        "2027-01-15T22:00, 23:50, 2027-01-15T22:50:00Z",
        // The clocks skip from two to three.
        "2027-03-27T22:00, 00:00, 2027-03-27T23:00:00Z",
        "2027-03-27T22:00, 02:30, 2027-03-28T01:00:00Z",
        "2027-03-27T23:00, 03:30, 2027-03-28T01:30:00Z",
        // The hour from two to three comes twice.
        "2027-10-30T22:00, 00:00, 2027-10-30T22:00:00Z",
        "2027-10-30T23:00, 02:30, 2027-10-31T00:30:00Z"
    })
    void eachMinorWithoutACompanionIsRemindedAndThenToldOnce(String opening, String curfewAt, Instant curfew) {
        TestClub club = openAt(opening, curfewAt);
        TestMember adult = club.guestInside("Mutter", 44);
        List<TestMember> minors = List.of(club.guestInside("Ben", 16), club.guestInside("Mia", 17));
        TestMember accompanied = club.guest("Tom", 16);
        club.checkIn(accompanied, adult);
        assertThat(minors.get(0).call(GuestRoutes.ME).curfewAt()).isEqualTo(curfew);

        patrolAt(curfew.minusSeconds(15 * 60 + 1));
        assertThat(minors).allSatisfy(minor -> assertThat(told(minor)).containsExactly(CURFEW));
        patrolAt(curfew.minusSeconds(15 * 60));
        patrolAt(curfew.minusSeconds(1));
        assertThat(minors).allSatisfy(minor -> assertThat(told(minor)).containsExactly(CURFEW, REMINDER));
        assertThat(club.state().mustLeave()).isEmpty();

        for (int minutes : List.of(0, 1, 45, 60, 61)) {
            patrolAt(curfew.plusSeconds(60L * minutes));
            assertThat(minors).allSatisfy(minor -> assertThat(told(minor)).containsExactly(CURFEW, REMINDER, LEAVE));
            assertThat(club.state().mustLeave())
                    .extracting(GuestFile::displayName)
                    .containsExactly("Ben", "Mia");
        }
        assertThat(told(accompanied)).containsExactly(CURFEW);
        assertThat(told(adult)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"00:00, 2027-01-16T00:40", "23:50, 2027-01-16T00:05", "00:00, 2027-01-16T07:00"})
    void aServerThatWasDownAtThatMinuteTellsThemWhenItIsBack(String curfewAt, String back) {
        TestClub club = openAt("2027-01-15T22:00", curfewAt);
        TestMember minor = club.guestInside("Ben", 17);

        SERVER.whileSwitchedOff(() -> SERVER.clock().set(TestClub.at(back)));
        Race.of(3, worker -> {
            SERVER.runJob("club-door");
            return worker;
        });

        assertThat(told(minor)).containsExactly(CURFEW, LEAVE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"00:00", "23:50"})
    void somebodyWhoTurns18AtMidnightMayStay(String curfewAt) {
        TestClub club = openAt("2027-01-15T22:00", curfewAt);
        TestMember guest = club.guestInside("Mia", LocalDate.of(2009, 1, 16));
        TestMember aDayYounger = club.guestInside("Ben", LocalDate.of(2009, 1, 17));

        patrolAt(TestClub.at("2027-01-15T23:55"));
        patrolAt(TestClub.at("2027-01-16T00:00"));

        assertThat(told(guest)).isEmpty();
        assertThat(told(aDayYounger)).contains(LEAVE);
    }

    @Test
    void pastTheCurfewAMinorGetsInWithACompanionAloneAndIsToldOfTheRefusalOnce() {
        TestClub club = openAt("2027-01-16T00:00", "00:00");
        TestMember minor = club.guest("Ben", 17);

        assertThat(club.checkIn(minor))
                .returns(Verdict.Reason.PAST_CURFEW, Verdict::reason)
                .returns(true, Verdict::companionWouldHelp);
        SERVER.clock().set(TestClub.at("2027-01-16T11:59"));
        assertThat(club.checkIn(minor).reason()).isEqualTo(Verdict.Reason.PAST_CURFEW);
        assertThat(told(minor)).containsExactly(NoticeKind.YOUTH_PROTECTION_ENTRY_DENIED.name());

        assertThat(club.checkIn(minor, club.guestInside("Vater", 50)).verdict()).isEqualTo(Verdict.Outcome.ADMITTED);
    }

    @Test
    void aMinorWhoMustLeaveOrdersNothingAndChecksOutWithOneCall() {
        TestClub club = openAt("2027-01-15T23:59", "00:00");
        TestMember minor = club.guestInside("Ben", 17);
        Product cola = club.product("Cola", Category.SOFTDRINKS, 300);
        SERVER.clock().advance(Duration.ofMinutes(1));

        assertThat(minor.call(GuestRoutes.ME).mustLeave()).isTrue();
        assertThat(minor.refusal(OrderRoutes.PLACE, TestClub.orderOf(cola, 1))).isEqualTo(ClubError.AGE_RESTRICTED);
        assertThat(club.checkIn(minor).reason()).isEqualTo(Verdict.Reason.PAST_CURFEW);

        assertThat(minor.call(GuestRoutes.CHECK_OUT).inside()).isFalse();
        assertThat(club.state().mustLeave()).isEmpty();
    }

    @Test
    void withTheSwitchOffNobodyIsTold() {
        TestClub club = openAt("2027-01-15T22:00", "00:00")
                .with(new YouthRules(false, "00:00", 15, true, APPROVED_BY_AUTHORITY));
        TestMember minor = club.guestInside("Ben", 17);

        patrolAt(TestClub.at("2027-01-16T01:00"));

        assertThat(told(minor)).isEmpty();
        assertThat(club.state().curfewAt()).isNull();
    }

    @ParameterizedTest
    @CsvSource({"true, 00:01", "true, 11:59", "false, 22:00"})
    void stayingPastMidnightIsRefusedUnlessAnExemptionIsNamed(boolean curfew, String curfewAt) {
        TestClub club = openAt("2027-01-15T22:00", "00:00");
        assertThat(club.settings().youth().exemption())
                .as("none is kept in reserve")
                .isNull();
        var youth = new YouthRules(curfew, curfewAt, 15, true, null);

        Reply refused = club.owner()
                .send(Request.to(
                        ClubRoutes.CHANGE_SETTINGS, new ClubSettingsChange(null, null, null, youth, null, null, null)));

        assertThat(refused.error()).isEqualTo(CoreError.INVALID_REQUEST);
        assertThat(refused.json().path("field").asString()).isEqualTo("exemption");
        assertThat(club.state().curfewAt()).isEqualTo(TestClub.at("2027-01-16T00:00"));
    }

    @ParameterizedTest
    @CsvSource({"true, 03:00", "false, 22:00"})
    void aLateCurfewThatWasStoredWithoutAnExemptionCountsAsMidnight(boolean curfew, String curfewAt) {
        TestClub club = openAt("2027-01-15T22:00", "00:00");
        SERVER.sql()
                .execute("UPDATE clubs SET curfew = ?, curfew_at = ? WHERE tenant_id = ?", curfew, curfewAt, club.id());
        club.with(club.settings().youth());
        TestMember minor = club.guestInside("Ben", 17);

        patrolAt(TestClub.at("2027-01-16T00:00"));

        assertThat(told(minor)).contains(NoticeKind.YOUTH_PROTECTION_LEAVE_CLUB.name());
    }

    @Test
    void aCompanionIsAVerifiedAdultWhoIsInside() {
        TestClub club = openAt("2027-01-15T20:00", "00:00");
        TestMember child = club.guest("Kind", 15);
        TestMember unverified = club.guest("Ungeprüft", 30);
        club.checkIn(unverified);
        TestMember gone = club.guestInside("Gegangen", 30);
        club.checkOut(gone);

        for (TestMember unfit : List.of(unverified, gone, club.guestInside("Schwester", 17), child)) {
            assertThat(club.door()
                            .refusal(
                                    DoorRoutes.CHECK_IN, new CheckIn(null, child.accountId(), null, unfit.accountId())))
                    .isEqualTo(ClubError.COMPANION_NOT_ALLOWED);
        }
        club.checkIn(gone);
        assertThat(club.withMinimumAge(18).checkIn(child, gone))
                .returns(Verdict.Reason.UNDER_MINIMUM_AGE, Verdict::reason)
                .returns(false, Verdict::companionWouldHelp);
        assertThat(club.withMinimumAge(16)
                        .checkIn(child, gone)
                        .guest()
                        .companion()
                        .displayName())
                .isEqualTo("Gegangen");
    }

    @Test
    void theDoorIsToldWhenACompanionLeavesFirst() {
        TestClub club = openAt("2027-01-15T20:00", "00:00");
        TestMember mother = club.guestInside("Mutter", 44);
        TestMember child = club.guest("Kind", 15);
        TestMember youth = club.guest("Jugendliche", 17);
        club.checkIn(child, mother);
        club.checkIn(youth, mother);

        try (LiveListener door = club.door().listen()) {
            mother.call(GuestRoutes.CHECK_OUT);
            door.awaitEvent(ClubLiveEvent.DOOR_CHANGED);
        }

        assertThat(club.state().mustLeave()).extracting(GuestFile::displayName).containsExactly("Kind");
        assertThat(club.state().leftAlone()).extracting(GuestFile::displayName).containsExactly("Jugendliche");
        assertThat(told(child)).containsExactly(LEAVE);
        assertThat(told(youth)).containsExactly(CURFEW, NoticeKind.COMPANION_LEFT.name());

        club.checkIn(mother);
        assertThat(club.state().mustLeave()).isEmpty();
        assertThat(club.state().leftAlone()).isEmpty();
    }

    @Test
    void anIdThatShowsAGuestToBeAMinorSendsThemHomeAndEndsTheirBeingACompanion() {
        TestClub club = openAt("2027-01-16T01:00", "00:00");
        TestMember pretender = club.guestInside("Groß", 19);
        club.checkIn(club.guest("Klein", 16), pretender);

        SERVER.clock().advance(Verification.AT_THE_DOOR.plusSeconds(1));
        club.verify(pretender, club.bornYearsAgo(17));

        assertThat(club.state().mustLeave()).extracting(GuestFile::displayName).containsExactly("Groß", "Klein");
        assertThat(told(pretender)).containsExactly(LEAVE);
    }

    @Test
    void aGuestWhoseIdShowsFourteenRightAfterTheEntryHasMadeNoVisit() {
        TestClub club = openAt("2027-01-15T22:00", "00:00");
        TestMember pretender = club.guest("Angeblich 21", 21);
        club.checkIn(pretender);

        assertThat(club.verify(pretender, club.bornYearsAgo(14)))
                .extracting(GuestFile::insideSince, GuestFile::visits, GuestFile::lastVisitAt)
                .containsExactly(null, 0, null);
        assertThat(club.owner().callOn(pretender.accountId(), DoorRoutes.VISITS).items())
                .isEmpty();
        assertThat(club.state().inside()).isZero();
    }

    @Test
    void aMinorLearnsOfTheCurfewOutsideAndACompanionWhoLeavesIsToldWhoStays() {
        TestClub club = openAt("2027-01-15T22:00", "23:30");
        TestMember minor = club.guest("Toni", 17);
        assertThat(minor.call(GuestRoutes.ME).curfewAt()).isEqualTo(TestClub.at("2027-01-15T23:30"));
        assertThat(minor.call(GuestRoutes.ME).venue().curfewAt()).isEqualTo("23:30");

        TestMember mother = club.guestInside("Mutter", 45);
        club.checkIn(minor, mother);
        assertThat(club.checkOut(mother).accompanies())
                .extracting(Person::displayName)
                .containsExactly("Toni");
        club.checkOut(minor);
        assertThat(minor.notices()).isNotEmpty().allMatch(Notice::read);
    }
}
