package de.lokaltreu.server.areas.club;

import static org.assertj.core.api.Assertions.assertThat;

import de.lokaltreu.api.club.ClubError;
import de.lokaltreu.api.club.cloakroom.CloakroomItem;
import de.lokaltreu.api.club.cloakroom.CloakroomRoutes;
import de.lokaltreu.api.club.cloakroom.ItemQuery;
import de.lokaltreu.api.club.cloakroom.NameQuery;
import de.lokaltreu.api.club.cloakroom.NewItem;
import de.lokaltreu.api.club.cloakroom.Ticket;
import de.lokaltreu.api.club.guests.Guest;
import de.lokaltreu.api.club.guests.GuestRoutes;
import de.lokaltreu.api.club.settings.Features;
import de.lokaltreu.api.devices.Station;
import de.lokaltreu.api.members.Notice;
import de.lokaltreu.api.members.NoticeKind;
import de.lokaltreu.server.testing.TestClub;
import de.lokaltreu.server.testing.TestDevice;
import de.lokaltreu.server.testing.TestMember;
import de.lokaltreu.server.testing.TestServer;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class CloakroomTest {

    @AutoClose
    static final TestServer SERVER = TestServer.start();

    private TestClub club;
    private TestDevice cloakroom;
    private TestMember guest;
    private CloakroomItem coat;

    @BeforeEach
    void handInACoat() {
        SERVER.clock().freeze();
        SERVER.clock().set(TestClub.at("2027-01-15T22:00"));
        club = TestClub.on(SERVER);
        cloakroom = club.station(Station.CLOAKROOM);
        guest = club.guestInside("Jörg", 30);
        coat = cloakroom.call(
                CloakroomRoutes.TAKE_IN,
                new NewItem("Grüner Mantel", guest.call(GuestRoutes.ME).pass(), null));
    }

    private List<CloakroomItem> search(String typed) {
        return cloakroom
                .call(CloakroomRoutes.ITEMS, new ItemQuery(null, typed, null, null, null))
                .items();
    }

    @Test
    void theTicketInTheAppHandsTheItemOutOnceAndOnlyHere() {
        var ticket = new Ticket(guest.call(CloakroomRoutes.OWN).items().get(0).ticket());
        assertThat(TestClub.on(SERVER).owner().refusal(CloakroomRoutes.HAND_OUT_BY_TICKET, ticket))
                .isEqualTo(ClubError.TICKET_UNKNOWN);
        club.with(new Features(true, true, false, true, true, true, true, true));

        assertThat(cloakroom.call(CloakroomRoutes.HAND_OUT_BY_TICKET, ticket).state())
                .isEqualTo(CloakroomItem.ItemState.HANDED_OUT);

        assertThat(cloakroom.refusal(CloakroomRoutes.HAND_OUT_BY_TICKET, ticket))
                .isEqualTo(ClubError.ALREADY_HANDED_OUT);
        assertThat(cloakroom.refusal(CloakroomRoutes.TAKE_IN, new NewItem("Hut", null, null)))
                .isEqualTo(ClubError.FEATURE_OFF);
        club.checkOut(guest);
        assertThat(guest.notices()).isEmpty();
    }

    @Test
    void staffFindAnItemWithoutItsTicketAndOneThatWasLostCanTurnUp() {
        cloakroom.call(CloakroomRoutes.TAKE_IN, new NewItem("Hut", null, null));
        assertThat(List.of("1", "grüner", "JÖRG"))
                .allSatisfy(typed -> assertThat(search(typed)).containsExactly(coat));
        assertThat(cloakroom.call(CloakroomRoutes.GUESTS, new NameQuery("jö")).items())
                .containsExactly(coat.guest());

        cloakroom.callOn(coat.id(), CloakroomRoutes.MARK_LOST);
        assertThat(guest.notices().get(0).kind()).isEqualTo(NoticeKind.CLOAKROOM_LOST.name());

        cloakroom.callOn(coat.id(), CloakroomRoutes.HAND_OUT);
        assertThat(club.owner().audit("club.cloakroom.handed_out_without_ticket"))
                .hasSize(1);
    }

    @Test
    void whatIsLeftIsToldToTheGuestAtTheDoorAndToTheAdminsAtNoon() {
        cloakroom.call(CloakroomRoutes.TAKE_IN, new NewItem("Hut", null, null));
        SERVER.runJob("club-nights");

        assertThat(club.checkOut(guest).cloakroomItems()).isOne();
        assertThat(guest.notices().get(0).text()).isEqualTo("An der Garderobe wartet noch Nummer 1 auf Sie.");

        SERVER.clock().set(TestClub.at("2027-01-16T12:00"));
        SERVER.runJob("club-nights");
        SERVER.runJob("club-nights");
        assertThat(club.owner().notices())
                .extracting(Notice::text)
                .containsExactly("Nicht abgeholt wurden die Nummern 1, 2.");
        assertThat(cloakroom
                        .call(CloakroomRoutes.TAKE_IN, new NewItem("Schal", null, null))
                        .number())
                .isOne();
        assertThat(cloakroom
                        .call(
                                CloakroomRoutes.ITEMS,
                                new ItemQuery(null, null, CloakroomItem.ItemState.STORED, true, null))
                        .items())
                .hasSize(2);
    }

    @Test
    void itemsAndVisitsGoAfter180Days() {
        SERVER.cleanUpAt(SERVER.clock().instant().plus(Duration.ofDays(181)));

        assertThat(search(null)).isEmpty();
        assertThat(guest.call(GuestRoutes.ME)).returns(1, Guest::visits).returns(List.of(), Guest::latestVisits);
    }
}
