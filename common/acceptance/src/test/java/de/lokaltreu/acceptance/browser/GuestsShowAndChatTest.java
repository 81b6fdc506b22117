package de.lokaltreu.acceptance.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.WebSocketRoute;
import com.microsoft.playwright.options.FilePayload;
import com.microsoft.playwright.options.ReducedMotion;
import de.lokaltreu.api.club.chat.ChatRoutes;
import de.lokaltreu.api.club.chat.FriendCode;
import de.lokaltreu.api.club.chat.FriendRoutes;
import de.lokaltreu.api.club.chat.NewMessage;
import de.lokaltreu.api.club.chat.ReportedMessage;
import de.lokaltreu.api.club.chat.Seen;
import de.lokaltreu.api.club.chat.Sharing;
import de.lokaltreu.api.club.chat.Status;
import de.lokaltreu.api.club.guests.GuestRoutes;
import de.lokaltreu.api.club.show.Cue;
import de.lokaltreu.api.club.show.Effect;
import de.lokaltreu.api.club.show.Light;
import de.lokaltreu.api.club.show.Loudness;
import de.lokaltreu.api.club.show.NewDraw;
import de.lokaltreu.api.club.show.ShowMode;
import de.lokaltreu.api.club.show.ShowRoutes;
import de.lokaltreu.api.club.show.Target;
import de.lokaltreu.api.members.PageQuery;
import de.lokaltreu.api.wire.Binary;
import de.lokaltreu.server.testing.TestClub;
import de.lokaltreu.server.testing.TestMember;
import de.lokaltreu.server.testing.TestPictures;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Each screen of the show, of friends and of chats, and what goes wrong there. */
@Tag("slow")
class GuestsShowAndChatTest extends ClubPageFixture {
    private static final String FRIEND = "Friederike von Hohenzollern-Sigmaringen";
    private static final String RED = "rgb(255, 0, 0)";
    private static final String COLOURS_OF_30_FRAMES = """
            async () => {
              const seen = new Set();
              for (let frame = 0; frame < 30; frame++) {
                await new Promise(requestAnimationFrame);
                seen.add(document.querySelector(".lamp").style.backgroundColor);
              }
              return [...seen];
            }""";

    private final Page page = phone.page();

    @Test
    void theShowAsksFirstAndCanBeLeft() {
        TestMember me = signInAs(club.guestInside(GUEST, 25));
        cue(Effect.STROBE);
        look("show-consent", guest.awaitShow("Bei der Lichtshow mitmachen?").phone());
        assertThat(page.locator(".lamp").count()).isZero();
        guest.joinLightShow().awaitLight("rgb(0, 0, 255)");
        page.emulateMedia(new Page.EmulateMediaOptions().setReducedMotion(ReducedMotion.REDUCE));
        look("show-light", guest.awaitLight(RED).phone());
        assertThat(page.evaluate(COLOURS_OF_30_FRAMES)).isEqualTo(List.of(RED));
        page.emulateMedia(new Page.EmulateMediaOptions().setReducedMotion(ReducedMotion.NO_PREFERENCE));

        guest.leaveShow();
        cue(Effect.LEVEL);
        phone.tap("Zur Show");
        guest.joinLightShow().awaitLight("rgb(0, 0, 0)");
        admin.call(ShowRoutes.LEVEL, new Loudness(40));
        guest.awaitLight("rgb(102, 0, 0)");

        admin.call(
                ShowRoutes.CUE,
                new Cue(ShowMode.COUNTDOWN, "Bis zur Mitternachtsüberraschung", null, null, 7190, null));
        look("show-countdown", guest.awaitShow("1:59:").phone());
        admin.call(ShowRoutes.CUE, Cue.message(NAME, Target.OUTSIDE));
        guest.awaitNoShow();
        club.checkOut(me);
        page.locator("p.panel").getByText(NAME).waitFor();
        look("show-in-queue", phone);
        assertThat(page.locator(".stage").count()).isZero();
        club.checkIn(me);
        admin.call(ShowRoutes.CUE, Cue.message(COAT, Target.INSIDE));
        look("show-message", guest.awaitShow(COAT).phone());
        guest.leaveShow().refresh().phone().sees("Zur Show");
        assertThat(page.locator(".stage").count()).isZero();
        guest.pickNumber(me.call(ShowRoutes.PARTY).numbers().get(0));
        admin.call(ShowRoutes.DRAW, new NewDraw(1, null, cocktail.id(), null));
        look("show-won", guest.awaitShow("Sie haben gewonnen!").phone());
        look(
                "party",
                guest.leaveShow().phone().tap("Party und Gewinne 1 Gewinn").sees("Ihre Gewinne"));
    }

    @Test
    void friendsMakeAGroupAndOneIsReportedAndBlocked() {
        TestMember me = signInAs(club.guest(GUEST, 25));
        TestMember friend = club.guestInside(FRIEND, 30);
        friend.call(FriendRoutes.SHARE, new Sharing(false, Status.SINGLE));
        TestClub.befriend(me, friend);
        guest.openFriends().tapExactly("Vergeben").tap("Freund hinzufügen");
        assertThat(phone.fill("Freundescode", "NIEMAND").tap("Anfrage senden").alert())
                .contains("niemanden");
        look("friend-add", phone);
        look("friends", phone.goBack().sees(FRIEND));
        assertThat(page.locator(".friends .badge").allInnerTexts()).containsExactly("Im Club", "Single");
        assertThat(me.call(FriendRoutes.LIST).sharing().status()).isEqualTo(Status.TAKEN);

        guest.goHome().phone().tap("Chats").tap("Neue Gruppe").fill("Name der Gruppe", COAT);
        assertThat(phone.tap("Gruppe anlegen").alert()).contains("mindestens eine Person");
        page.getByLabel(FRIEND).check();
        look("chat-group-new", phone);
        phone.tap("Gruppe anlegen");
        guest.write("Wer kommt mit?");
        UUID group = UUID.fromString(phone.address().replaceAll(".*/", ""));
        friend.callOn(group, ChatRoutes.SEE, new Seen(1));
        TestClub.write(friend, group, "Mit dir bestimmt nicht");
        guest.bubble("bestimmt nicht").getByLabel("Mehr zu dieser Nachricht").tap();
        look("chat-group", phone.sees("Gesehen von " + FRIEND));
        look("chat-report", phone.tapExactly("Melden").sees("Die Kopie bleibt"));
        phone.tap("Meldung senden").sees("Gemeldet").tapExactly("Blockieren").tap("Ja, blockieren");
        awaitGone(guest.bubble("bestimmt nicht"));
        assertThat(admin.call(ChatRoutes.REPORTS, new PageQuery(null)).items())
                .extracting(ReportedMessage::text)
                .containsExactly("Mit dir bestimmt nicht");
        look("chats", phone.tap("Chats").sees("Sie: Wer kommt mit?"));

        TestClub.write(friend, group, "Und noch etwas");
        phone.tap(COAT).sees("liest hier aber mit: " + FRIEND).tap("Chats");
        look(
                "blocked-messages",
                guest.goHome().openFriends().tap("Nachricht melden").sees("Und noch etwas"));
        page.getByText("Melden", new Page.GetByTextOptions().setExact(true))
                .first()
                .tap();
        phone.tap("Meldung senden").sees("Gemeldet").goBack();
        assertThat(admin.call(ChatRoutes.REPORTS, new PageQuery(null)).items()).hasSize(2);
        phone.tap("Nicht mehr blockieren");
        awaitGone(page.getByText("Nicht mehr blockieren").first());
        guest.goHome();
        assertThat(me.call(FriendRoutes.LIST).blocked()).isEmpty();
    }

    @Test
    void aRequestIsSentAndAnotherAccepted() {
        TestMember me = signInAs(club.guest(GUEST, 25));
        TestMember asked = club.guest(FRIEND, 30);
        TestMember asking = club.guest("Noah", 28);
        guest.openFriends()
                .tap("Freund hinzufügen")
                .fill("Freundescode", asked.call(GuestRoutes.ME).friendCode());
        phone.tap("Anfrage senden").sees("Noch ohne Antwort");
        asking.call(FriendRoutes.ASK, new FriendCode(me.call(GuestRoutes.ME).friendCode()));

        guest.goHome().acceptFriend();

        assertThat(me.call(FriendRoutes.LIST).friends()).hasSize(1);
        assertThat(asked.call(FriendRoutes.LIST).asking()).hasSize(1);
    }

    @Test
    void aFriendIsBroughtIntoAGroupWhichIsThenLeftAndTheFriendshipEnds() {
        TestMember me = signInAs(club.guest(GUEST, 25));
        TestMember friend = club.guest(FRIEND, 30);
        TestMember other = club.guest("Ole", 30);
        TestClub.befriend(me, other);
        UUID pair = TestClub.befriend(me, friend);
        TestClub.write(friend, pair, "Bis später");
        phone.tap("Chats").tap("Neue Gruppe").fill("Name der Gruppe", "Vorglühen");
        page.getByLabel("Ole").check();
        phone.tap("Gruppe anlegen");
        page.getByText("2 Personen in der Gruppe").tap();
        look("chat-participants", phone.sees(FRIEND + " dazuholen"));
        phone.tap(FRIEND + " dazuholen").sees("3 Personen in der Gruppe");
        phone.tap("Gruppe verlassen").tap("Ja, verlassen").sees("Neue Gruppe");
        awaitGone(page.getByText("Vorglühen"));

        guest.goHome().openFriends();
        Locator card = guest.asMember().cardOf(FRIEND);
        card.getByText("Mehr").tap();
        card.getByText("Entfernen").tap();
        look("friend-end", phone.sees("Freundschaft mit " + FRIEND + " beenden?"));
        phone.tap("Ja, beenden");
        awaitGone(card);
        assertThat(friend.call(FriendRoutes.LIST).friends()).isEmpty();
        guest.goHome().phone().tap("Chats").tap(FRIEND).sees("Bis später").sees("solange Sie Freunde sind");
    }

    @Test
    void aMinorIsOfferedNoStatus() {
        signInAs(club.guest(GUEST, 17));
        assertThat(guest.openFriends().sees("Was Freunde sehen").text()).doesNotContain("Single");
    }

    @Test
    void picturesAreCheckedAndFleetingMessagesGo() {
        TestMember friend = club.guest(FRIEND, 30);
        UUID chat = TestClub.befriend(signInAs(club.guest(GUEST, 25)), friend);
        guest.chatWith(FRIEND);
        attach("Kein Bild".getBytes(StandardCharsets.UTF_8)).sees("nicht als Bild lesen");
        page.evaluate("""
                bytes => {
                  const chosen = new DataTransfer();
                  chosen.items.add(new File([new ArrayBuffer(bytes)], "film.jpg"));
                  const picker = Object.assign(document.querySelector("[type=file]"), { files: chosen.files });
                  picker.dispatchEvent(new Event("change"));
                }""", Binary.MAX_BYTES + 1);
        phone.sees("Diese Datei ist zu groß. Bitte wählen Sie ein Bild bis " + Binary.MAX_MEGABYTES + " MB.");
        attach(TestPictures.sidewaysPhotoWithGps(400, 200))
                .sees("Bild entfernen")
                .tapExactly("Senden");
        assertThat(page.locator(".bubble img")
                        .evaluate("i => i.decode().then(() => i.naturalWidth + 'x' + i.naturalHeight)"))
                .isEqualTo("200x400");
        phone.tap("Flüchtige Nachricht").sees("behält der Club eine Kopie");
        look("chat", guest.write("Nur für dich").phone());
        guest.bubble("Nur für dich").getByLabel("Mehr zu dieser Nachricht").tap();
        phone.tapExactly("Löschen").tap("Für alle löschen");
        awaitGone(guest.bubble("Nur für dich"));

        friend.callOn(chat, ChatRoutes.SEND, new NewMessage("Gleich weg", null, 5));
        guest.bubble("Gleich weg").waitFor();
        page.waitForCondition(() -> friend.callOn(chat, ChatRoutes.ONE).participants().stream()
                .anyMatch(each -> each.person().displayName().equals(GUEST) && each.seenUpTo() == 3));
        awaitGone(guest.bubble("Gleich weg"));
    }

    @Test
    void aDroppedConnectionLosesRepeatsAndReordersNothing() {
        var connected = new AtomicBoolean(true);
        List<WebSocketRoute> sockets = new ArrayList<>();
        page.routeWebSocket("**/v1/live", socket -> {
            if (connected.get()) {
                sockets.add(socket.connectToServer());
            } else {
                socket.close();
            }
        });
        TestMember friend = club.guest(FRIEND, 30);
        UUID chat = TestClub.befriend(signInAs(club.guest(GUEST, 25)), friend);
        guest.chatWith(FRIEND).write("Eins");

        connected.set(false);
        sockets.forEach(WebSocketRoute::close);
        page.route("**/messages", lost -> {
            lost.fetch();
            lost.abort();
        });
        phone.fill("Ihre Nachricht", "Zwei").tapExactly("Senden").sees("Ihre Nachricht: Zwei");
        TestClub.write(friend, chat, "Drei");
        page.unroute("**/messages");
        connected.set(true);
        phone.tapExactly("Senden");
        page.waitForCondition(
                () -> page.locator(".composer textarea").inputValue().isEmpty());
        TestClub.write(friend, chat, "Vier");
        assertThat(guest.messagesUpTo("Vier")).containsExactly("Eins", "Zwei", "Drei", "Vier");
    }

    private void cue(Effect effect) {
        admin.call(ShowRoutes.CUE, Cue.lightshow(new Light(effect, List.of("#ff0000", "#0000ff"), 100, 500, null)));
    }

    private Phone attach(byte[] file) {
        page.locator("[type=file]").setInputFiles(new FilePayload("bild.jpg", "image/jpeg", file));
        return phone;
    }

    private void awaitGone(Locator part) {
        guest.asMember().awaitGone(part);
    }
}
