package de.lokaltreu.acceptance.owner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import de.lokaltreu.acceptance.desktop.Screenshots;
import de.lokaltreu.acceptance.owner.ClubDriver.View;
import de.lokaltreu.acceptance.owner.OwnerDriver.Page;
import de.lokaltreu.acceptance.owner.OwnerDriver.Tab;
import de.lokaltreu.api.club.door.DoorRoutes;
import de.lokaltreu.api.club.door.WalkIns;
import de.lokaltreu.api.club.settings.ClubGroup;
import de.lokaltreu.api.club.settings.ClubRoutes;
import de.lokaltreu.api.club.settings.ClubSettings;
import de.lokaltreu.api.club.settings.CurfewExemption;
import de.lokaltreu.api.club.settings.DoorRules;
import de.lokaltreu.api.club.settings.Features;
import de.lokaltreu.api.club.settings.NewProposal;
import de.lokaltreu.api.club.settings.OrderRules;
import de.lokaltreu.api.club.settings.ProposalAnswer;
import de.lokaltreu.api.club.settings.TrustRules;
import de.lokaltreu.api.club.settings.Venue;
import de.lokaltreu.api.club.settings.VenueQuery;
import de.lokaltreu.api.club.settings.YouthRules;
import de.lokaltreu.api.devices.DeviceRoutes;
import de.lokaltreu.api.devices.LinkToken;
import de.lokaltreu.api.devices.Station;
import de.lokaltreu.api.members.AdminChoice;
import de.lokaltreu.api.members.MemberRoutes;
import de.lokaltreu.api.tenants.AreaName;
import de.lokaltreu.api.wire.Links;
import de.lokaltreu.server.testing.TestClub;
import de.lokaltreu.server.testing.TestDevice;
import de.lokaltreu.server.testing.TestMember;
import de.lokaltreu.server.testing.TestShop;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A club is set up, gets admins and rules, and lives beside other areas and other clubs. */
class ClubSetUpTest extends ClubAppFixture {
    private static final String[] OF_AN_ADMIN = {
        "Heute Nacht", "Gäste", "Bestellungen", "Garderobe", "Geburtstage", "Veranstaltungen", "Club", "Einstellungen"
    };

    @Test
    void theWizardSetsUpAClubWithItsPosterAndItsDoor() throws IOException {
        List<String> forbidden = forbidden();
        use(OwnerDriver.open(data, server.clock()));
        app.connectTo(server.url());
        app.chooseNewShop();
        club.setUp(NAME, "neu@club.example", TestShop.PASSWORD, 21);
        inspect("tonight-empty", "Im Impressum Ihrer Seite fehlen noch Angaben.");

        String address = club.address();
        BufferedImage poster = Screenshots.of(app.saveAs(data.resolve("plakat.png"), "#poster-save"));
        Screenshots.save(poster, "owner-club-poster-file");
        inspect("poster", "Einlass ab 21");
        assertThat(Screenshots.readQr(poster)).contains(address);
        assertThat((double) poster.getHeight() / poster.getWidth()).isCloseTo(Math.sqrt(2), within(0.01));
        Venue venue = server.customer().call(ClubRoutes.FIND_VENUE, new VenueQuery(address.replaceAll(".*/k/", "")));
        assertThat(venue.minimumAge()).isEqualTo(21);

        app.goTo(Page.DEVICES);
        window.click("#devices-pair");
        window.click("#station-cloakroom");
        inspect("pair", "Garderobe 1");
        assertThat(window.texts()).noneMatch(text -> text.matches("(?s).*([Ss]tempel|Theke|Laden).*"));
        app.cancel();
        String link = club.pairingLink("Hintertür", Station.BAR);
        TestDevice bar = boss.unpairedDevice();
        bar.call(
                DeviceRoutes.CONFIRM,
                new LinkToken(Links.readDevice(link).orElseThrow().token()));
        app.devices().awaitPaired();
        inspect("devices", "Bar · Zuletzt aktiv");
        assertThat(bar.call(DeviceRoutes.CURRENT).station()).isEqualTo(Station.BAR);
        assertThat(forbidden()).isEqualTo(forbidden);
    }

    @Test
    void eachPageOfTheSettingsSavesItsOwnPart() {
        signIn(boss);
        club.goTo(View.YOUTH);
        window.awaitText("Nachtbar oder Nachtclub geführt, dürfen Sie Minderjährige gar nicht einlassen");
        window.fill("#youth-curfewAt", "24:00");
        window.click("#save");
        assertThat(app.complaint()).contains("Mitternacht ist 00:00");
        window.fill("#youth-curfewAt", "23.50");
        window.click("#youth-children");
        admitFrom16();
        window.awaitGone("#youth-resting-open");
        club.save();
        inspect("youth", "Erinnerung");
        assertThat(scene.settings().youth())
                .extracting(YouthRules::curfewAt, YouthRules::admitsChildren)
                .containsExactly("23:50", false);
        window.fill("#youth-curfewAt", "2:00");
        window.click("#save");
        assertThat(app.complaint()).contains("welche Ausnahme");
        club.pick("#youth-exemption", "Die zuständige Behörde hat es genehmigt (§ 4 Abs. 4, § 5 Abs. 3 JuSchG)");
        club.save();
        inspect("youth-exemption", "Behörde");
        assertThat(scene.settings().youth().exemption()).isEqualTo(CurfewExemption.APPROVED_BY_AUTHORITY);

        club.goTo(View.DOOR_RULES);
        window.fill("#doorRules-capacity", "");
        window.click("#doorRules-demandsId");
        club.save();
        club.goTo(View.TRUST);
        window.fill("#trust-limit", "60,5");
        club.save();
        club.goTo(View.ORDER_RULES);
        window.awaitText("Das ist keine Kasse.");
        club.pick("#orderRules-phone", "Immer");
        club.save();
        club.goTo(View.VENUE);
        window.fill("#venue-shortName", "Zur Mühle");
        window.click("#save");
        assertThat(app.complaint()).contains("ohne Umlaute");
        window.fill("#venue-shortName", "Spinnerei-7");
        club.save();
        window.resize(1100, 768);
        inspect("venue-narrow", "Verbund");
        window.resize(1366, 768);
        assertThat(scene.settings())
                .extracting(ClubSettings::door, ClubSettings::trust, ClubSettings::orders, ClubSettings::url)
                .containsExactly(
                        new DoorRules(null, 16, true, 6),
                        new TrustRules(18, 6050),
                        new OrderRules(true, false),
                        Links.venue(server.url(), "spinnerei-7"));

        club.goTo(View.FEATURES);
        window.click("#features-cloakroom");
        club.save();
        club.goTo(View.CLOAKROOM);
        window.awaitText("Das ist ausgeschaltet");
        scene.with(new Features(true, true, true, true, true, true, true, true));
        window.await("#item-takeIn");
    }

    @Test
    @Tag("slow")
    void anAdminGetsTheClubButNotWhatIsTheOwnersAndNothingOnceRemoved(@TempDir Path ownersPc) {
        TestMember mira = scene.guest(MIRA, 30);
        List<String> forbidden = forbidden();
        signIn(mira);
        awaitSidebar("Ihre Seite", "Einstellungen");
        try (OwnerDriver owner =
                OwnerDriver.signedIn(ownersPc, server.clock(), server.url(), boss.email(), TestShop.PASSWORD)) {
            new ClubDriver(owner).openGuest(MIRA);
            owner.window().click("#guest-promote");
            owner.submit();
            owner.window().await("#guest-demote");
        }
        awaitSidebar(OF_AN_ADMIN);

        club.openGuest(MIRA);
        assertThat(List.of("#guest-verify", "#guest-trust", "#guest-demote")).noneMatch(window::shows);
        club.goTo(View.GROUP);
        window.awaitText("Über den Verbund entscheidet der Inhaber.");
        assertThat(window.shows("#group-propose")).isFalse();
        assertThat(forbidden()).isEqualTo(forbidden);
        club.goTo(View.DOOR);
        boss.call(DoorRoutes.COUNT, new WalkIns(3));
        window.awaitText("3 im Club");

        boss.callOn(mira.accountId(), MemberRoutes.NAME_ADMIN, new AdminChoice(false));
        awaitSidebar("Ihre Seite", "Einstellungen");
    }

    @Test
    @Tag("slow")
    void aGroupNeedsTheConsentOfEachOwner() {
        TestShop other = TestClub.on(server, "Tanzpalast am Hauptbahnhof").owner();
        TestShop third = TestClub.on(server, "Nachtcafé").owner();
        signIn(boss);
        club.goTo(View.GROUP);
        window.click("#group-propose");
        window.fill("#group-club", "gibt-es-nicht");
        app.confirm();
        assertThat(app.complaint()).contains("keinen Club mit diesem Kurznamen");
        window.fill("#group-club", other.call(ClubRoutes.SETTINGS).url());
        window.fill("#group-newName", "Leipziger Nächte");
        app.submit();
        window.await("#group-withdraw");
        other.callOn(other.call(ClubRoutes.GROUP).proposals().get(0).id(), ClubRoutes.ANSWER, new ProposalAnswer(true));
        assertThat(app.text("#group-name")).isEqualTo("Leipziger Nächte");

        ClubGroup proposed = other.call(
                ClubRoutes.PROPOSE,
                new NewProposal(third.call(ClubRoutes.SETTINGS).venue().shortName(), null));
        third.callOn(proposed.proposals().get(0).id(), ClubRoutes.ANSWER, new ProposalAnswer(true));
        assertThat(app.text("#count-venue")).isEqualTo("1");
        inspect("group", "soll zum Verbund „Leipziger Nächte“ gehören");
        assertThat(third.call(ClubRoutes.GROUP).name()).isNull();
        window.click("#group-agree");
        app.submit();
        assertThat(third.call(ClubRoutes.GROUP).clubs()).hasSize(3);

        window.click("#group-leave");
        app.submit();
        window.awaitText("Ihr Club ist in keinem Verbund");
        assertThat(third.call(ClubRoutes.GROUP).clubs()).hasSize(2);
    }

    @Test
    @Tag("slow")
    void besideOtherAreasTheEventsShowOnceAndOffItShowsNowhere() {
        boss.withAreas(AreaName.STAMPS, AreaName.COMMUNITY);
        signIn(boss);
        List<String> without = app.sidebar();
        app.goTo(Tab.AREAS);
        window.click("#area-club-on");
        window.await("#nav-tonight");
        assertThat(app.sidebar())
                .containsSubsequence(without)
                .contains(OF_AN_ADMIN)
                .doesNotHaveDuplicates();
        window.screenshot("owner-club-all-areas");
        window.press(KeyCode.SHORTCUT, KeyCode.DIGIT1);
        window.await("#screen-overview");

        boss.withAreas(AreaName.STAMPS, AreaName.CLUB);
        window.awaitGone("#nav-community");
        app.goTo(Page.DEVICES);
        window.click("#devices-pair");
        inspect("pair-with-stamps", "Theke 1");
        assertThat(window.shows("#station-door")).isTrue();

        boss.withAreas(AreaName.STAMPS);
        window.awaitGone("#nav-tonight");
        window.click("#devices-pair");
        window.awaitText("kann danach alles, was dieses Gerät darf");
        assertThat(window.shows("#station-counter")).isFalse();
        app.cancel();

        app.goTo(Page.SETTINGS);
        window.click("#settings-addShop");
        window.click("#area-club");
        window.fill("#settings-addShop-name", "Zweigstelle");
        app.confirm();
        inspect("wizard-door", "Wer darf hinein?");
        window.click("#next");
        window.click("#setup-finish");
        window.click("#setup-imprint-next");
        inspect("wizard-done", "Ihr Club ist startklar");
        window.click("#setup-firstProduct");
        window.await("#product-category");
    }

    /** Pages may scroll in so low a window, so only what the layout shortens counts. */
    @Test
    @Tag("slow")
    void everyScreenWorksInEnglishInTheSmallestWindow() {
        fillTheNight();
        signIn(boss);
        app.goTo(Page.SETTINGS);
        window.click("#language-en");
        window.await("Tonight");
        window.resize(1100, 600);
        for (View view : View.values()) {
            club.goTo(view);
            window.awaitGone(".loading");
            window.screenshot("owner-club-small-" + view.name().toLowerCase(Locale.ROOT));
            assertThat(window.texts()).as("%s", view).noneMatch(text -> text.endsWith("..."));
        }
    }
}
