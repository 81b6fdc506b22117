package de.lokaltreu.acceptance.kiosk;

import static de.lokaltreu.acceptance.kiosk.StationDriver.Colour.GREEN;
import static de.lokaltreu.acceptance.kiosk.StationDriver.Colour.RED;
import static org.assertj.core.api.Assertions.assertThat;

import de.lokaltreu.acceptance.desktop.Fx;
import de.lokaltreu.acceptance.kiosk.StationDriver.Band;
import de.lokaltreu.api.club.guests.GuestRoutes;
import de.lokaltreu.api.club.guests.Preferences;
import de.lokaltreu.api.club.orders.Category;
import de.lokaltreu.api.club.orders.Product;
import de.lokaltreu.api.club.settings.Features;
import de.lokaltreu.api.club.show.Effect;
import de.lokaltreu.api.club.show.Level;
import de.lokaltreu.api.club.show.LightPlan;
import de.lokaltreu.api.club.show.PrizeCode;
import de.lokaltreu.api.club.show.ShowEvent;
import de.lokaltreu.api.club.show.ShowMode;
import de.lokaltreu.api.club.show.ShowRoutes;
import de.lokaltreu.api.club.show.Target;
import de.lokaltreu.api.devices.Station;
import de.lokaltreu.server.testing.LiveListener;
import de.lokaltreu.server.testing.TestClub;
import de.lokaltreu.server.testing.TestMember;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.scene.layout.Region;
import javafx.scene.paint.Color;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class DjTest extends ClubKioskFixture {
    private static final String MIA = "Maximiliane Müller-Lüdenscheidt von Hohenzollern";

    private DjDriver dj;

    @BeforeEach
    void nothingIsPluggedIn() {
        FakeLineIn.empty();
    }

    @AfterEach
    void removeTheLineIn() {
        FakeLineIn.remove();
    }

    @Test
    void theDjRunsTheShowAndDrawsAPrizeThatTheBarHandsOutOnce() {
        Product gin = club.product("Gin Tonic", Category.SPIRITS, 900);
        TestMember mia = birthdayGuest();
        TestMember outside = club.guest("Olli", 30);
        openDj();

        dj.toggleColour("blue");
        window.click("#intensity-less");
        dj.light(Effect.CYCLE);
        assertThat(mia.call(ShowRoutes.SHOW).light())
                .extracting(LightPlan::colors, LightPlan::intensity)
                .containsExactly(List.of("#ff2bd6", "#2f5bff"), 90);
        dj.message("Kommt rein", Target.OUTSIDE);
        assertThat(outside.call(ShowRoutes.SHOW).text()).isEqualTo("Kommt rein");
        assertThat(mia.call(ShowRoutes.SHOW).mode()).isEqualTo(ShowMode.NORMAL);
        dj.countDownAMinute("Gleich");
        dj.awaitShowStatus("Drinnen", "1:00 Gleich");
        dj.announce(mia.accountId());
        assertThat(outside.call(ShowRoutes.SHOW).birthday()).isEqualTo(MIA);

        int number = TestClub.joinParty(mia);
        dj.awaitActive(number, 1);
        dj.call(number);
        assertThat(dj.draw(2, gin)).containsExactly(MIA);
        assertThat(owner.call(ShowRoutes.SHOW).text()).isEqualTo("Gin Tonic");

        String code = prizeCodeOf(mia);
        openStation(Station.BAR);
        BarDriver bar = kiosk.bar();
        assertThat(bar.redeem(PrizeCode.PREFIX + code)).isEqualTo(new Band(GREEN, "Gewinn ausgeben", "Für " + MIA));
        assertThat(bar.prize()).isEqualTo("Gin Tonic");
        assertThat(bar.redeemTyped(code.toLowerCase(Locale.ROOT)))
                .isEqualTo(new Band(RED, "Nicht ausgeben", "Das wurde schon herausgegeben."));
    }

    @Test
    @Tag("slow")
    void aTappedBeatIsOnTheServersClockAndThePreviewFollowsIt() {
        clock.advance(Duration.ofMillis(-7321));
        openDj();
        dj.chooseEffect(Effect.STROBE);

        for (int tap = 0; tap < 4; tap++) {
            letPass(Duration.ofMillis(500));
            window.click("#tap");
        }
        window.await("120 BPM");
        awaitPreview(Color.web("#ff2bd6"));
        Instant lastTap = SERVER.clock().instant().truncatedTo(ChronoUnit.MILLIS);
        letPass(Duration.ofMillis(200));
        awaitPreview(Color.BLACK);
        dj.light(Effect.STROBE);

        LightPlan plan = owner.call(ShowRoutes.SHOW).light();
        assertThat(plan.periodMs()).isEqualTo(500);
        assertThat(plan.origin()).isEqualTo(lastTap);
    }

    @Test
    @Tag("slow")
    void theLevelComesFromTheLineInAtMostFiveTimesASecond() {
        TestMember mia = club.guestInside(MIA, 24);
        openDj();
        dj.light(Effect.LEVEL);
        inspect("dj-no-line-in", "#no-line-in");
        FakeLineIn.play(0.5);
        Fx.await().until(() -> {
            letPass(Duration.ofMillis(500));
            return !window.shows("#no-line-in");
        });

        try (LiveListener phone = mia.listen()) {
            Fx.await().pollInterval(Duration.ofMillis(60)).until(() -> {
                letPass(Duration.ofMillis(50));
                return levels(phone).size() >= 8;
            });
            List<Level> levels = levels(phone);
            assertThat(levels).anyMatch(level -> level.level() == 100);
            // Six whole pauses, since the first may have been slow to arrive, less a step that the server is ahead.
            assertThat(Duration.between(levels.get(0).at(), levels.get(7).at()))
                    .isGreaterThanOrEqualTo(Duration.ofMillis(6 * 200 - 50));
        }
        FakeLineIn.empty();
        window.await("#no-line-in");
        FakeLineIn.play(0);
        letPassUntil("Toneingang: 0 %");
        dj.light(Effect.STEADY);
        Fx.await().until(() -> !FakeLineIn.isOpen());
    }

    @Test
    @Tag("slow")
    void anAimedCueReachesItsNumberAloneAndWhatIsOffSaysSo() {
        TestMember mia = birthdayGuest();
        TestMember sina = club.guestInside("Stille Sina", night.minusYears(20));
        sina.call(GuestRoutes.CHANGE_PREFERENCES, new Preferences("de", false, false));
        openDj();
        dj.tab("message");
        window.click("#send-message");
        assertThat(dj.problem()).contains("erst einen Text");

        int number = TestClub.joinParty(mia);
        assertThat(dj.numbers()).isEqualTo(mia.call(ShowRoutes.PARTY).numbers());
        dj.aimAt(number);
        dj.message("Nur ihr");
        assertThat(mia.call(ShowRoutes.SHOW).text()).isEqualTo("Nur ihr");
        assertThat(sina.call(ShowRoutes.SHOW).mode()).isEqualTo(ShowMode.NORMAL);
        dj.tab("countdown");
        window.click("#length-midnight");
        window.click("#send-countdown");
        dj.awaitShowStatus("Nur " + number, "180:00");
        dj.endShow();

        dj.tab("birthdays");
        window.await(MIA);
        assertThat(window.texts()).contains("2").doesNotContain("Stille Sina");
        club.with(new Features(true, true, true, true, false, false, false, true));
        window.await("#birthdays-off");
        window.awaitGone("#aim-off");
        assertThat(window.texts()).doesNotContain(MIA);
        dj.tab("light");
        window.await("Die Live-Show ist ausgeschaltet");
        dj.tab("lottery");
        window.await("Der Partymodus ist ausgeschaltet");
    }

    @Test
    @Tag("slow")
    void everyScreenFitsEitherWayUpAndAMistypedCodeCanBeCorrected() {
        TestMember mia = birthdayGuest();
        openDj();
        dj.toggleColour("cyan");
        dj.light(Effect.CYCLE);
        inspect("dj-light", "#light-preview");
        dj.message("Hände hoch", Target.ALL);
        inspect("dj-message", "#send-message");
        dj.countDownAMinute("Gleich");
        inspect("dj-countdown", "#send-countdown");
        dj.call(TestClub.joinParty(mia));
        dj.draw(1, "Zwei Freikarten");
        inspect("dj-lottery", "#drawn");
        dj.tab("party");
        inspect("dj-party", ".party");
        dj.tab("birthdays");
        inspect("dj-birthdays", ".birthday");

        String code = prizeCodeOf(mia);
        openStation(Station.BAR);
        BarDriver bar = kiosk.bar();
        assertThat(bar.bandAfter(() -> bar.scanByHand(passOf(mia))).detail()).startsWith("Das ist der Pass");
        window.click("#type-prize");
        window.type(code.substring(0, 7) + (code.endsWith("2") ? "3" : "2"));
        window.click("#redeem");
        assertThat(bar.problem()).contains("nicht bekannt");
        inspect("bar-prize-typed", "#redeem");
        window.click("#key-erase");
        window.type(code.substring(7));
        window.click("#redeem");
        assertThat(bar.prize()).isEqualTo("Zwei Freikarten");
        inspect("bar-prize", "#prize-name");
    }

    private TestMember birthdayGuest() {
        celebrateBirthdays();
        TestMember guest = club.guestInside(MIA, night.minusYears(24));
        guest.call(GuestRoutes.CHANGE_PREFERENCES, new Preferences("de", true, false));
        return guest;
    }

    private void openDj() {
        openStation(Station.DJ);
        dj = kiosk.dj();
    }

    private void awaitPreview(Color colour) {
        Fx.await()
                .untilAsserted(() -> assertThat(window.<Region, Object>read(
                                "#light-preview",
                                Region.class,
                                preview -> Stream.ofNullable(preview.getBackground())
                                        .map(drawn -> drawn.getFills().get(0).getFill())
                                        .toList()))
                        .isEqualTo(List.of(colour)));
    }

    private static String prizeCodeOf(TestMember winner) {
        return winner.call(ShowRoutes.PARTY).prizes().get(0).code();
    }

    private static List<Level> levels(LiveListener phone) {
        return phone.eventsAs(ShowEvent.class).stream()
                .map(ShowEvent::level)
                .filter(Objects::nonNull)
                .toList();
    }
}
