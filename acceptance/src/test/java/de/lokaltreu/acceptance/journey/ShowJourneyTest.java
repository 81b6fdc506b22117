package de.lokaltreu.acceptance.journey;

import static org.assertj.core.api.Assertions.assertThat;

import de.lokaltreu.acceptance.browser.GuestsPhone;
import de.lokaltreu.api.club.show.Cue;
import de.lokaltreu.api.club.show.NewDraw;
import de.lokaltreu.api.club.show.PrizeCode;
import de.lokaltreu.api.club.show.RedeemedPrize;
import de.lokaltreu.api.club.show.ShowMode;
import de.lokaltreu.api.club.show.ShowRoutes;
import de.lokaltreu.api.club.show.Target;
import de.lokaltreu.api.devices.Station;
import de.lokaltreu.api.wire.ErrorCode;
import de.lokaltreu.api.wire.Links;
import de.lokaltreu.server.testing.TestClub;
import de.lokaltreu.server.testing.TestDevice;
import de.lokaltreu.server.testing.TestMember;
import de.lokaltreu.server.testing.TestServer;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/** A DJ, the bar and three guests' phones, from the first message to a chat. */
class ShowJourneyTest {
    private static final String PRIZE = "Eine Flasche Sekt";

    @AutoClose
    private final TestServer server = TestServer.start();

    private final TestClub club = clubTomorrowNight();
    private final TestDevice dj = club.station(Station.DJ);
    private final TestDevice bar = club.station(Station.BAR);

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
        djShows("Gleich wird verlost", Target.INSIDE);
        anna.awaitShow("Gleich wird verlost");
        ben.awaitShow("Gleich wird verlost");

        djShows("Noch ist Platz", Target.OUTSIDE);
        cem.awaitShow("Noch ist Platz").leaveShow();
        anna.awaitNoShow();
        ben.awaitNoShow();
        assertThat(String.join("", heardByCem)).contains("Noch ist Platz").doesNotContain("verlost");
    }

    private void theCalledNumberWinsAPrizeOnce() {
        List<Integer> numbers = djsNumbers();
        anna.pickNumber(numbers.get(0));
        ben.pickNumber(numbers.get(1));

        djDraws(numbers.get(0), PRIZE);
        String code = anna.prizeWon();
        assertThat(code).startsWith(PrizeCode.PREFIX);
        ben.awaitShow("Gewonnen hat").awaitShow("Anna");
        assertThat(ben.phone().page().content()).doesNotContain(code.substring(PrizeCode.PREFIX.length()));
        ben.leaveShow();

        anna.phone().tap("Party und Gewinne").sees("Zeigen Sie den Code an der Bar");
        barHandsOut(code, PRIZE, "Anna");
        anna.phone().sees("Eingelöst um");
        barRefusesAsRedeemed(code);
        anna.goHome();
    }

    private void twoBecomeFriendsAndChatAlone() {
        djEndsTheShow();
        anna.askToBeFriends(ben.friendLink());
        ben.acceptFriend().chatWith("Anna").write("Glückwunsch!");
        anna.chatWith("Ben").write("Danke, teilen wir?");
        assertThat(ben.messagesUpTo("teilen")).containsExactly("Glückwunsch!", "Danke, teilen wir?");
        anna.phone().sees("Gesehen");

        String chat = anna.phone().address();
        // A socket keeps its order, so Cem has heard all that was for him once this arrives.
        djShows("Gute Nacht", Target.OUTSIDE);
        cem.awaitShow("Gute Nacht").leaveShow();
        assertThat(String.join("", heardByCem)).doesNotContain("club.chat", "club.friends", "Glückwunsch");
        cem.phone().tap("Chats").sees("Noch keine Chats");
        cem.phone().open(chat).sees("Das gibt es nicht");
        assertThat(cem.phone().page().content()).doesNotContain("Glückwunsch", "teilen wir");
    }

    private void djShows(String text, Target target) {
        dj.call(ShowRoutes.CUE, Cue.message(text, target));
    }

    private void djEndsTheShow() {
        dj.call(ShowRoutes.CUE, Cue.of(ShowMode.NORMAL));
    }

    private List<Integer> djsNumbers() {
        return dj.call(ShowRoutes.DESK).numbers().stream()
                .map(each -> each.number())
                .toList();
    }

    private void djDraws(int number, String prize) {
        dj.call(ShowRoutes.DRAW, new NewDraw(1, number, null, prize));
    }

    private void barHandsOut(String code, String prize, String winner) {
        RedeemedPrize redeemed = bar.call(ShowRoutes.REDEEM, new PrizeCode(code));
        assertThat(redeemed.name()).isEqualTo(prize);
        assertThat(redeemed.winner().displayName()).isEqualTo(winner);
    }

    private void barRefusesAsRedeemed(String code) {
        assertThat(bar.refusal(ShowRoutes.REDEEM, new PrizeCode(code))).isEqualTo(ErrorCode.ALREADY_HANDED_OUT);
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
