package de.lokaltreu.server.areas.club;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import de.lokaltreu.api.club.ClubError;
import de.lokaltreu.api.club.ClubLiveEvent;
import de.lokaltreu.api.club.chat.Chat;
import de.lokaltreu.api.club.chat.ChatRoutes;
import de.lokaltreu.api.club.chat.FriendCode;
import de.lokaltreu.api.club.chat.FriendRoutes;
import de.lokaltreu.api.club.chat.Friends;
import de.lokaltreu.api.club.chat.Message;
import de.lokaltreu.api.club.chat.MessageQuery;
import de.lokaltreu.api.club.chat.NewChat;
import de.lokaltreu.api.club.chat.NewMessage;
import de.lokaltreu.api.club.chat.NewParticipant;
import de.lokaltreu.api.club.chat.NewReport;
import de.lokaltreu.api.club.chat.ReportedMessage;
import de.lokaltreu.api.club.chat.Seen;
import de.lokaltreu.api.club.chat.Sent;
import de.lokaltreu.api.club.chat.Sharing;
import de.lokaltreu.api.club.chat.Status;
import de.lokaltreu.api.club.door.DoorRoutes;
import de.lokaltreu.api.club.door.NewBar;
import de.lokaltreu.api.club.guests.GuestRoutes;
import de.lokaltreu.api.club.show.Cue;
import de.lokaltreu.api.club.show.Show;
import de.lokaltreu.api.club.show.ShowMode;
import de.lokaltreu.api.club.show.ShowRoutes;
import de.lokaltreu.api.devices.Station;
import de.lokaltreu.api.live.CoreLiveEvent;
import de.lokaltreu.api.live.LiveEvent;
import de.lokaltreu.api.members.MemberRoutes;
import de.lokaltreu.api.members.Notice;
import de.lokaltreu.api.members.PageQuery;
import de.lokaltreu.api.members.Person;
import de.lokaltreu.api.privacy.PrivacyRoutes;
import de.lokaltreu.api.tenants.AreaName;
import de.lokaltreu.api.wire.Binary;
import de.lokaltreu.api.wire.CoreError;
import de.lokaltreu.api.wire.None;
import de.lokaltreu.api.wire.Page;
import de.lokaltreu.api.wire.Route;
import de.lokaltreu.api.wire.TypedCodes;
import de.lokaltreu.server.kernel.routing.Endpoint;
import de.lokaltreu.server.testing.LiveListener;
import de.lokaltreu.server.testing.Race;
import de.lokaltreu.server.testing.Request;
import de.lokaltreu.server.testing.TestClub;
import de.lokaltreu.server.testing.TestDevice;
import de.lokaltreu.server.testing.TestMember;
import de.lokaltreu.server.testing.TestPictures;
import de.lokaltreu.server.testing.TestServer;
import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.UUID;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.jooq.impl.DSL;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ChatTest {

    @AutoClose
    static final TestServer SERVER = TestServer.start();

    private static final MessageQuery LATEST = new MessageQuery(null, null);

    private TestClub club;
    private TestMember lea;
    private TestMember jonas;
    private UUID chat;

    @BeforeEach
    void makeFriends() {
        SERVER.clock().freeze();
        club = TestClub.on(SERVER);
        lea = club.guest("Lea", 23);
        jonas = club.guest("Jonas", 25);
        chat = TestClub.befriend(lea, jonas);
    }

    private static List<String> texts(TestMember reader, UUID chat) {
        return reader.callOn(chat, ChatRoutes.MESSAGES, new MessageQuery(null, 0)).items().stream()
                .map(Message::text)
                .toList();
    }

    private static FriendCode codeOf(TestMember guest) {
        return new FriendCode(guest.call(GuestRoutes.ME).friendCode());
    }

    private static boolean isStored(String text) {
        return SERVER
                .sql()
                .fetch("SELECT tablename FROM pg_tables WHERE schemaname = 'public'")
                .getValues(0, String.class)
                .stream()
                .anyMatch(table -> SERVER.sql()
                        .fetch("SELECT 1 FROM {0} t WHERE strpos(t::text, {1}) > 0", DSL.name(table), DSL.val(text))
                        .isNotEmpty());
    }

    private Sent whisper(UUID to, String text) {
        return lea.callOn(to, ChatRoutes.SEND, new NewMessage(text, null, 10));
    }

    private Sent sendPicture(byte[] file) {
        return lea.callOn(
                chat,
                ChatRoutes.SEND,
                new NewMessage(
                        null,
                        lea.call(ChatRoutes.UPLOAD, new Binary("image/jpeg", file))
                                .id(),
                        null));
    }

    @Test
    void friendsNeedConsentAndTwoWhoAskAtOnceAreFriendsWithOneChat() {
        TestMember mira = club.guest("Mira", 30);
        lea.call(
                FriendRoutes.ASK,
                new FriendCode(
                        TypedCodes.inFours(codeOf(mira).friendCode(), " ").toLowerCase(Locale.ROOT)));

        assertThat(lea.refusalOn(mira.accountId(), FriendRoutes.ACCEPT, None.NONE))
                .isEqualTo(CoreError.NOT_FOUND);
        assertThat(lea.refusal(ChatRoutes.OPEN, new NewChat(List.of(mira.accountId()), null)))
                .isEqualTo(ClubError.NOT_FRIENDS);
        assertThat(mira.call(FriendRoutes.LIST).asking())
                .extracting(Person::displayName)
                .containsExactly("Lea");
        assertThat(mira.callOn(lea.accountId(), FriendRoutes.END).asking()).isEmpty();

        List<TestMember> both = List.of(lea, mira);
        List<FriendCode> codes = List.of(codeOf(mira), codeOf(lea));
        Race.of(2, each -> both.get(each).call(FriendRoutes.ASK, codes.get(each)));
        assertThat(Set.copyOf(Race.of(
                        2,
                        each -> both.get(each)
                                .call(
                                        ChatRoutes.OPEN,
                                        new NewChat(List.of(both.get(1 - each).accountId()), null))
                                .id())))
                .hasSize(1);
    }

    @Test
    void friendsSeeWhoIsInsideUnlessItIsHiddenAndMinorsNeitherSetNorSeeAStatus() {
        TestMember minor = club.guest("Ben", 17);
        TestClub.befriend(lea, minor);
        lea.call(FriendRoutes.SHARE, new Sharing(false, Status.SINGLE));
        try (LiveListener page = jonas.listen()) {
            club.checkIn(lea);
            page.awaitEvent(ClubLiveEvent.FRIENDS_CHANGED);
        }

        assertThat(jonas.call(FriendRoutes.LIST).friends())
                .singleElement()
                .returns(true, Friends.Friend::inside)
                .returns(Status.SINGLE, Friends.Friend::status);
        assertThat(minor.call(FriendRoutes.LIST).friends().get(0).status()).isNull();
        assertThat(minor.refusal(FriendRoutes.SHARE, new Sharing(false, Status.TAKEN)))
                .isEqualTo(ClubError.AGE_RESTRICTED);

        lea.call(FriendRoutes.SHARE, new Sharing(true, Status.SINGLE));
        club.verify(lea, club.bornYearsAgo(17));
        assertThat(jonas.call(FriendRoutes.LIST).friends())
                .singleElement()
                .returns(null, Friends.Friend::inside)
                .returns(null, Friends.Friend::status);
    }

    @Test
    void aThirdGuestAnAdminAndTheStationsGetNothingByAnyRouteOrSocket() {
        TestMember third = club.guest("Mira", 30);
        TestClub.befriend(third, lea);
        TestDevice dj = club.station(Station.DJ);
        List<LiveListener> sockets = List.of(third.listen(), club.owner().listen(), dj.listen());
        List<UUID> ids = List.of(
                chat,
                TestClub.write(lea, chat, "Streng geheim").id(),
                sendPicture(TestPictures.png(8, 8)).id());

        Show marker = dj.call(ShowRoutes.CUE, Cue.of(ShowMode.NORMAL));
        for (LiveListener socket : sockets) {
            socket.awaitShow(marker);
            assertThat(socket.events())
                    .extracting(LiveEvent::type)
                    .isSubsetOf(CoreLiveEvent.READY.key(), ClubLiveEvent.SHOW_CHANGED.key(), CoreLiveEvent.PING.key());
            socket.close();
        }
        List<Route<?, ?>> reading = SERVER.inside().endpoints().stream()
                .<Route<?, ?>>map(Endpoint::route)
                .filter(route -> route.method().equals("GET") && !route.path().contains("/legal"))
                .toList();
        for (TestMember outsider : List.of(third, club.owner())) {
            reading.stream()
                    .filter(route -> !route.hasId())
                    .forEach(
                            route -> assertThat(outsider.send(Request.to(route)).text())
                                    .as(route.toString())
                                    .doesNotContain("Streng geheim", chat.toString()));
            reading.stream()
                    .filter(route -> route.hasId() && route.path().startsWith("/v1/club"))
                    .forEach(route -> ids.forEach(id -> assertThat(
                                    outsider.send(Request.to(route).id(id)).status())
                            .as(route.toString())
                            .isIn(403, 404)));
            assertThat(outsider.refusalOn(chat, ChatRoutes.SEND, new NewMessage("Hallo", null, null)))
                    .isEqualTo(CoreError.NOT_FOUND);
            assertThat(outsider.refusalOn(chat, ChatRoutes.ADD, new NewParticipant(outsider.accountId())))
                    .isEqualTo(CoreError.NOT_FOUND);
            assertThat(outsider.refusalOn(ids.get(1), ChatRoutes.REPORT, new NewReport(null)))
                    .isEqualTo(CoreError.NOT_FOUND);
        }
        assertThat(texts(jonas, chat)).contains("Streng geheim");
    }

    @Test
    void theListShowsTheLastAndTheUnreadAndOnlyTheSenderDeletes() {
        TestClub.write(lea, chat, "Eins");
        Sent second = TestClub.write(lea, chat, "Zwei");
        assertThat(jonas.call(ChatRoutes.LIST, new PageQuery(null)).items())
                .singleElement()
                .returns(2, Chat::unread)
                .returns("Zwei", listed -> listed.last().text());

        jonas.callOn(chat, ChatRoutes.SEE, new Seen(1));
        assertThat(lea.callOn(chat, ChatRoutes.ONE))
                .returns(0, Chat::unread)
                .returns(1, seen -> seen.participants().get(0).seenUpTo());
        assertThat(jonas.refusalOn(second.id(), ChatRoutes.DELETE, None.NONE)).isEqualTo(CoreError.FORBIDDEN);

        lea.callOn(second.id(), ChatRoutes.DELETE);
        assertThat(jonas.callOn(chat, ChatRoutes.ONE))
                .returns(0, Chat::unread)
                .returns(1, Chat::removals)
                .returns("Eins", listed -> listed.last().text());
    }

    @Test
    void messagesLoadInPagesBothWays() {
        IntStream.rangeClosed(1, 102).forEach(number -> TestClub.write(lea, chat, "Nr. " + number));

        Page<Message> newest = jonas.callOn(chat, ChatRoutes.MESSAGES, LATEST);
        Page<Message> oldest = jonas.callOn(chat, ChatRoutes.MESSAGES, new MessageQuery(null, 0));

        assertThat(jonas.callOn(chat, ChatRoutes.MESSAGES, new MessageQuery(newest.next(), null))
                        .items())
                .extracting(Message::number)
                .containsExactly(2, 1);
        assertThat(jonas.callOn(chat, ChatRoutes.MESSAGES, new MessageQuery(oldest.next(), 0))
                        .items())
                .extracting(Message::number)
                .containsExactly(101, 102);
    }

    @Test
    void aGroupsNewcomerReadsFromThenOnAndWhoeverLeavesReadsNothing() {
        TestMember mira = club.guest("Mira", 30);
        UUID group = lea.call(ChatRoutes.OPEN, new NewChat(List.of(jonas.accountId()), "Freitag"))
                .id();
        TestClub.write(lea, group, "Vorher");
        assertThat(jonas.refusalOn(group, ChatRoutes.ADD, new NewParticipant(mira.accountId())))
                .isEqualTo(ClubError.NOT_FRIENDS);
        TestClub.befriend(jonas, mira);
        assertThat(jonas.refusalOn(chat, ChatRoutes.ADD, new NewParticipant(mira.accountId())))
                .isEqualTo(CoreError.INVALID_REQUEST);

        jonas.callOn(group, ChatRoutes.ADD, new NewParticipant(mira.accountId()));
        TestClub.write(lea, group, "Nachher");
        jonas.callOn(group, ChatRoutes.LEAVE);

        assertThat(texts(mira, group)).containsExactly("Nachher");
        assertThat(jonas.refusalOn(group, ChatRoutes.MESSAGES, LATEST)).isEqualTo(CoreError.NOT_FOUND);
    }

    @Test
    void blockingEndsTheFriendshipHidesTheirMessagesAndTheCode() {
        UUID group = lea.call(ChatRoutes.OPEN, new NewChat(List.of(jonas.accountId()), "Freitag"))
                .id();

        assertThat(jonas.callOn(lea.accountId(), FriendRoutes.BLOCK).blocked()).hasSize(1);

        TestClub.write(lea, group, "Hallo?");
        assertThat(texts(jonas, group)).isEmpty();
        assertThat(lea.refusalOn(chat, ChatRoutes.SEND, new NewMessage("Hallo?", null, null)))
                .isEqualTo(ClubError.NOT_FRIENDS);
        assertThat(lea.refusal(FriendRoutes.ASK, codeOf(jonas))).isEqualTo(ClubError.FRIEND_CODE_UNKNOWN);
        assertThat(lea.callOn(jonas.accountId(), FriendRoutes.UNBLOCK).friends())
                .isEmpty();
        assertThat(jonas.call(FriendRoutes.LIST).blocked()).hasSize(1);

        jonas.callOn(lea.accountId(), FriendRoutes.UNBLOCK);
        assertThat(TestClub.befriend(lea, jonas)).isEqualTo(chat);
    }

    @Test
    void aFleetingMessageGoesItsTimeAfterAllHaveSeenItFromPreviewsAndTheDatabase() {
        TestMember mira = club.guest("Mira", 30);
        TestClub.befriend(lea, mira);
        UUID group = lea.call(ChatRoutes.OPEN, new NewChat(List.of(jonas.accountId(), mira.accountId()), "Freitag"))
                .id();
        Sent sent = whisper(group, "Gleich wieder weg");
        assertThat(jonas.callOn(group, ChatRoutes.SEE, new Seen(sent.number())).last())
                .returns(sent.id(), Message::id)
                .returns(null, Message::text);
        SERVER.clock().advance(Duration.ofMinutes(1));
        mira.callOn(group, ChatRoutes.SEE, new Seen(sent.number()));

        SERVER.clock().advance(Duration.ofMillis(9999));
        SERVER.runJob("club-fleeting");
        assertThat(texts(jonas, group)).containsExactly("Gleich wieder weg");
        assertThat(isStored("Gleich wieder weg")).isTrue();

        SERVER.clock().advance(Duration.ofMillis(1));
        assertThat(texts(lea, group)).isEmpty();
        assertThat(jonas.callOn(group, ChatRoutes.ONE).last()).isNull();
        SERVER.runJob("club-fleeting");
        assertThat(isStored("Gleich wieder weg")).isFalse();
    }

    @Test
    void anUnseenOneGoesAfterADayEvenWithTheAreaOffAndOnlyAReportKeepsACopy() {
        whisper(chat, "Nie gelesen");
        jonas.callOn(whisper(chat, "Eine Drohung").id(), ChatRoutes.REPORT, new NewReport("Macht mir Angst"));
        club.owner().withAreas(AreaName.STAMPS);

        SERVER.clock().advance(Duration.ofHours(24));
        SERVER.runJob("club-fleeting");

        assertThat(isStored("Nie gelesen")).isFalse();
        ReportedMessage report = club.owner()
                .withAreas(AreaName.CLUB)
                .call(ChatRoutes.REPORTS, new PageQuery(null))
                .items()
                .get(0);
        assertThat(report)
                .returns("Eine Drohung", ReportedMessage::text)
                .returns("Lea", copy -> copy.sender().displayName());
        club.owner().callOn(report.id(), ChatRoutes.CLOSE_REPORT);
        assertThat(isStored("Eine Drohung")).isFalse();
    }

    @Test
    void aSidewaysPhotoWithGpsDataArrivesUprightScaledAndWithoutIt() throws IOException {
        byte[] photo = TestPictures.sidewaysPhotoWithGps(2000, 1000);
        assertThat(new String(photo, UTF_8)).contains("Exif", "Leipzig");

        byte[] arrived =
                jonas.callOn(sendPicture(photo).id(), ChatRoutes.PICTURE).bytes();

        BufferedImage picture = ImageIO.read(new ByteArrayInputStream(arrived));
        assertThat(List.of(picture.getWidth(), picture.getHeight())).containsExactly(640, 1280);
        assertThat(new Color(picture.getRGB(320, 100)).getRed()).isGreaterThan(200);
        assertThat(new Color(picture.getRGB(320, 1180)).getRed()).isLessThan(50);
        assertThat(new String(arrived, UTF_8)).doesNotContain("Exif", "Leipzig");
        assertThat(lea.refusal(ChatRoutes.UPLOAD, new Binary("image/jpeg", "%PDF-1.7".getBytes(UTF_8))))
                .isEqualTo(CoreError.PICTURE_INVALID);
        assertThat(lea.refusal(ChatRoutes.UPLOAD, new Binary("image/png", TestPictures.png(10_000, 6500))))
                .isEqualTo(CoreError.PAYLOAD_TOO_LARGE);
    }

    @Test
    void aBarredGuestWritesNothingAndOneWhoLeavesTakesTheirMessagesAlong() {
        UUID group = lea.call(ChatRoutes.OPEN, new NewChat(List.of(jonas.accountId()), "Freitag"))
                .id();
        TestClub.write(lea, group, "Von Lea geschrieben");
        TestClub.write(jonas, group, "Bleibt");
        TestClub.write(lea, chat, "Geht mit ihr");
        TestClub.write(jonas, chat, "Sein eigenes Wort");
        club.door().callOn(lea.accountId(), DoorRoutes.BAR_GUEST, new NewBar("Streit", null));
        assertThat(lea.refusalOn(chat, ChatRoutes.SEND, new NewMessage("Hallo", null, null)))
                .isEqualTo(ClubError.GUEST_BARRED);
        assertThat(lea.send(Request.to(PrivacyRoutes.EXPORT_ACCOUNT)).text())
                .contains("Von Lea geschrieben")
                .doesNotContain("Bleibt");

        lea.call(MemberRoutes.LEAVE);

        assertThat(jonas.call(ChatRoutes.LIST, new PageQuery(null)).items())
                .extracting(Chat::id, Chat::canWrite)
                .containsExactlyInAnyOrder(tuple(group, true), tuple(chat, false));
        assertThat(texts(jonas, group)).containsExactly("Bleibt");
        assertThat(texts(jonas, chat)).containsExactly("Sein eigenes Wort");
        assertThat(jonas.refusalOn(chat, ChatRoutes.SEND, new NewMessage("Hallo?", null, null)))
                .isEqualTo(ClubError.NOT_FRIENDS);
    }

    @Test
    void aBlockedGuestCanStillBeReportedAndIsNotToldThatHisMessagesWereSeen() {
        assertThat(jonas.notices())
                .extracting(Notice::kind, Notice::read)
                .containsExactly(tuple("FRIEND_REQUEST", true));
        UUID group = lea.call(ChatRoutes.OPEN, new NewChat(List.of(jonas.accountId()), "Freitag"))
                .id();
        assertThat(lea.refusalOn(jonas.accountId(), ChatRoutes.OF_BLOCKED, None.NONE))
                .isEqualTo(CoreError.NOT_FOUND);
        lea.callOn(jonas.accountId(), FriendRoutes.BLOCK);
        Sent insult = TestClub.write(jonas, group, "Beleidigung");
        lea.callOn(
                group,
                ChatRoutes.SEE,
                new Seen(TestClub.write(lea, group, "Wer kommt?").number()));

        assertThat(jonas.callOn(group, ChatRoutes.ONE).participants())
                .filteredOn(each -> each.person().id().equals(lea.accountId()))
                .extracting(Chat.Participant::seenUpTo)
                .containsExactly(0);
        assertThat(lea.callOn(jonas.accountId(), ChatRoutes.OF_BLOCKED).items())
                .extracting(Message::id)
                .containsExactly(insult.id());
        lea.callOn(insult.id(), ChatRoutes.REPORT, new NewReport(null));
        assertThat(club.owner().call(ChatRoutes.REPORTS, new PageQuery(null)).items())
                .extracting(ReportedMessage::text)
                .containsExactly("Beleidigung");
    }
}
