package de.lokaltreu.acceptance.owner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import de.lokaltreu.acceptance.desktop.Fx;
import de.lokaltreu.acceptance.owner.ClubDriver.View;
import de.lokaltreu.api.club.chat.ChatRoutes;
import de.lokaltreu.api.club.chat.NewMessage;
import de.lokaltreu.api.club.chat.NewReport;
import de.lokaltreu.api.club.chat.Sent;
import de.lokaltreu.api.club.guests.GuestRoutes;
import de.lokaltreu.api.club.guests.Preferences;
import de.lokaltreu.api.club.settings.BirthdayRules;
import de.lokaltreu.api.club.settings.Features;
import de.lokaltreu.api.club.show.Effect;
import de.lokaltreu.api.club.show.ShowMode;
import de.lokaltreu.api.club.show.ShowRoutes;
import de.lokaltreu.api.wire.Binary;
import de.lokaltreu.server.testing.TestClub;
import de.lokaltreu.server.testing.TestMember;
import de.lokaltreu.server.testing.TestPictures;
import java.time.temporal.ChronoUnit;
import java.util.UUID;
import javafx.scene.image.ImageView;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** An admin stands in for the DJ and the bar, and deals with what guests report. */
class ClubShowTest extends ClubAppFixture {
    @Test
    void anAdminRunsTheShowDrawsRedeemsAndClosesAReport() {
        scene.with(new BirthdayRules(true, null, 1, true, true, null));
        TestMember mira = scene.guestInside(MIRA, TONIGHT.minusYears(25));
        mira.call(GuestRoutes.CHANGE_PREFERENCES, new Preferences("de", true, false));
        TestClub.joinParty(mira);
        TestMember jonas = scene.guest(JONAS, 30);
        UUID chat = TestClub.befriend(mira, jonas);
        UUID draft = jonas.call(ChatRoutes.UPLOAD, new Binary("image/png", TestPictures.png(300, 200)))
                .id();
        report(mira, jonas.callOn(chat, ChatRoutes.SEND, new NewMessage(null, draft, null)));
        signIn(boss);

        club.goTo(View.SHOW);
        window.click("#show-message");
        window.fill("#show-words", "Letzte Runde");
        app.submit();
        assertThat(mira.call(ShowRoutes.SHOW).text()).isEqualTo("Letzte Runde");
        assertThat(jonas.call(ShowRoutes.SHOW).mode()).isEqualTo(ShowMode.NORMAL);
        inspect("show", "Nachricht · Letzte Runde · Gäste drinnen");
        window.click("#show-light");
        club.pick("#show-effect", "Puls");
        app.submit();
        assertThat(mira.call(ShowRoutes.SHOW).light().effect()).isEqualTo(Effect.PULSE);
        window.click("#show-countdown");
        app.submit();
        assertThat(mira.call(ShowRoutes.SHOW).endsAt())
                .isCloseTo(server.clock().instant().plusSeconds(300), within(1, ChronoUnit.MINUTES));
        window.click("#show-announce");
        app.submit();
        assertThat(jonas.call(ShowRoutes.SHOW).birthday()).isEqualTo(MIRA);
        window.click("#show-end");
        window.await("Keine Show, nur die App");

        club.goTo(View.LOTTERY);
        window.await("Von 1 Gast gewählt, davon 1 ab 18");
        window.click("#lottery-draw");
        window.fill("#lottery-prize", "Freikarte");
        inspect("draw", "Zahl der Gewinner");
        app.submit();
        inspect("lottery", "Freikarte geht an: " + MIRA);
        window.click("#lottery-redeem");
        window.fill("#lottery-code", mira.call(ShowRoutes.PARTY).prizes().get(0).code());
        app.submit();
        window.awaitText("Bitte ausgeben: Freikarte für " + MIRA);

        club.goTo(View.REPORTED);
        window.click("#reported-picture");
        assertThat(window.read(
                                "#reported-image",
                                ImageView.class,
                                view -> view.getImage().getWidth()
                                        / view.getImage().getHeight())
                        .doubleValue())
                .isCloseTo(1.5, within(0.01));
        window.click("#explained");
        window.click("#reported-close");
        app.submit();
        window.await("Nichts gemeldet");
        report(mira, TestClub.write(jonas, chat, "Ich weiß, wo du wohnst."));
        inspect("reported", "Ich weiß, wo du wohnst.");
        window.click("#reported-sender");
        Fx.await().untilAsserted(() -> assertThat(app.text("#guest-name")).isEqualTo(JONAS));
    }

    @Test
    @Tag("slow")
    void showPartyAndChatEachHaveASwitch() {
        signIn(boss);
        club.goTo(View.FEATURES);
        inspect("features-all", "Freunde und Chat");
        window.click("#features-show");
        club.save();
        assertThat(scene.settings().features())
                .extracting(Features::show, Features::party, Features::chat)
                .containsExactly(false, true, true);
        window.click("#features-party");
        window.click("#features-chat");
        club.save();
        assertThat(scene.settings().features())
                .extracting(Features::party, Features::chat)
                .containsOnly(false);

        club.goTo(View.LOTTERY);
        window.await("Das ist ausgeschaltet");
    }

    private static void report(TestMember reporter, Sent message) {
        reporter.callOn(message.id(), ChatRoutes.REPORT, new NewReport("Das macht mir Angst."));
    }
}
