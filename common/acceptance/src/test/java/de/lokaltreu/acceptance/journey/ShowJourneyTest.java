package de.lokaltreu.acceptance.journey;

import static de.lokaltreu.acceptance.kiosk.StationDriver.Colour.GREEN;
import static de.lokaltreu.acceptance.kiosk.StationDriver.Colour.RED;
import static org.assertj.core.api.Assertions.assertThat;

import de.lokaltreu.acceptance.browser.GuestsPhone;
import de.lokaltreu.acceptance.kiosk.BarDriver;
import de.lokaltreu.acceptance.kiosk.DjDriver;
import de.lokaltreu.acceptance.kiosk.KioskDriver;
import de.lokaltreu.api.club.show.PrizeCode;
import de.lokaltreu.api.club.show.Target;
import de.lokaltreu.api.devices.DeviceRoutes;
import de.lokaltreu.api.devices.NewDeviceLink;
import de.lokaltreu.api.devices.Station;
import de.lokaltreu.api.wire.Links;
import de.lokaltreu.server.testing.TestClub;
import de.lokaltreu.server.testing.TestMember;
import de.lokaltreu.server.testing.TestServer;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** A DJ, the bar and three guests' phones, from the first message to a chat. */
@Tag("slow")
class ShowJourneyTest {
    private static final String PRIZE = "Eine Flasche Sekt";

    @AutoClose
    private final TestServer server = TestServer.start();

    private final TestClub club = clubTomorrowNight();

    @AutoClose
    private final KioskDriver desk = kiosk(Station.DJ);

    @AutoClose
    private final KioskDriver counter = kiosk(Station.BAR);

    private final DjDriver dj = desk.dj();
    private final BarDriver bar = counter.bar();

    @AutoClose
    private final GuestsPhone anna = new GuestsPhone();

    @AutoClose
    private final GuestsPhone ben = new GuestsPhone();

    @AutoClose
    private final GuestsPhone cem = new GuestsPhone();

    private final List<String> heardByCem = new ArrayList<>();

    @Test
    void aNightWithAShowADrawAndAChat() {
        cem.phone().page().onWebSocket(socket -> socket.onFrameReceived(frame -> heardByCem.add(frame.text())));
        signIn(anna, club.guestInside("Anna", 25));
        signIn(ben, club.guestInside("Ben", 31));
        signIn(cem, club.guest("Cem", 28));

        aMessageReachesOnlyItsTarget();
        theCalledNumberWinsAPrizeOnce();
        twoBecomeFriendsAndChatAlone();
    }

    private void aMessageReachesOnlyItsTarget() {
        dj.message("Gleich wird verlost", Target.INSIDE);
        anna.awaitShow("Gleich wird verlost");
        ben.awaitShow("Gleich wird verlost");

        dj.message("Noch ist Platz", Target.OUTSIDE);
        // He is in the queue, so it does not cover his pass.
        cem.phone().sees("Noch ist Platz");
        cem.awaitNoShow();
        anna.awaitNoShow();
        ben.awaitNoShow();
        assertThat(String.join("", heardByCem)).contains("Noch ist Platz").doesNotContain("verlost");
    }

    private void theCalledNumberWinsAPrizeOnce() {
        List<Integer> numbers = dj.numbers();
        anna.pickNumber(numbers.get(0));
        ben.pickNumber(numbers.get(1));

        dj.awaitActive(numbers.get(0), 1);
        dj.aimAt(numbers.get(0));
        assertThat(dj.draw(1, PRIZE)).containsExactly("Anna");
        dj.stopAiming();
        String code = anna.prizeWon();
        assertThat(code).startsWith(PrizeCode.PREFIX);
        ben.awaitShow("Gewonnen hat").awaitShow("Anna");
        assertThat(ben.phone().page().content()).doesNotContain(code.substring(PrizeCode.PREFIX.length()));
        ben.leaveShow();

        anna.phone().tap("Party und Gewinne").sees("Zeigen Sie den Code an der Bar");
        assertThat(bar.redeem(code).colour()).isEqualTo(GREEN);
        assertThat(bar.prize()).isEqualTo(PRIZE);
        anna.phone().sees("Eingelöst um");
        assertThat(bar.redeemTyped(code.substring(PrizeCode.PREFIX.length())).colour())
                .isEqualTo(RED);
        anna.goHome();
    }

    private void twoBecomeFriendsAndChatAlone() {
        dj.endShow();
        anna.askToBeFriends(ben.friendLink());
        ben.acceptFriend().chatWith("Anna").write("Glückwunsch!");
        anna.chatWith("Ben").write("Danke, teilen wir?");
        assertThat(ben.messagesUpTo("teilen")).containsExactly("Glückwunsch!", "Danke, teilen wir?");
        anna.phone().sees("Gesehen");

        String chat = anna.phone().address();
        // A socket keeps its order, so Cem has heard all that was for him once this arrives.
        dj.message("Gute Nacht", Target.OUTSIDE);
        cem.phone().sees("Gute Nacht");
        assertThat(String.join("", heardByCem)).doesNotContain("club.chat", "club.friends", "Glückwunsch");
        cem.phone().tap("Chats").sees("Noch keine Chats");
        cem.phone().open(chat).sees("Das gibt es nicht");
        assertThat(cem.phone().page().content()).doesNotContain("Glückwunsch", "teilen wir");
    }

    private KioskDriver kiosk(Station station) {
        return KioskDriver.atStation(
                club.owner()
                        .call(DeviceRoutes.CREATE_LINK, new NewDeviceLink(station.name(), station))
                        .linkUrl(),
                server.clock());
    }

    private void signIn(GuestsPhone phone, TestMember guest) {
        phone.signIn(Links.members(server.url(), club.id()), guest.email(), TestMember.PASSWORD);
    }

    /** Far from noon, when a show lapses. */
    private TestClub clubTomorrowNight() {
        server.clock().set(TestClub.at(LocalDate.now(TestClub.BERLIN).plusDays(1) + "T22:00"));
        return TestClub.on(server);
    }
}
