package de.lokaltreu.acceptance.owner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import de.lokaltreu.acceptance.desktop.Fx;
import de.lokaltreu.acceptance.desktop.Screenshots;
import de.lokaltreu.acceptance.owner.CommunityDriver.View;
import de.lokaltreu.api.community.Application;
import de.lokaltreu.api.community.CommunityError;
import de.lokaltreu.api.community.CommunityMember;
import de.lokaltreu.api.community.Consent;
import de.lokaltreu.api.community.Invite;
import de.lokaltreu.api.community.InviteRoutes;
import de.lokaltreu.api.community.NewApplication;
import de.lokaltreu.api.community.NewFlag;
import de.lokaltreu.api.community.OversightRoutes;
import de.lokaltreu.api.community.Rank;
import de.lokaltreu.api.community.Rule;
import de.lokaltreu.api.community.StandingRoutes;
import de.lokaltreu.api.community.Statement;
import de.lokaltreu.api.community.VerificationRoutes;
import de.lokaltreu.api.events.Attendance;
import de.lokaltreu.api.events.Event;
import de.lokaltreu.api.events.EventDetails;
import de.lokaltreu.api.events.EventQuery;
import de.lokaltreu.api.events.EventRoutes;
import de.lokaltreu.api.members.MemberRoutes;
import de.lokaltreu.api.members.PageQuery;
import de.lokaltreu.api.members.Profile;
import de.lokaltreu.api.tenants.TenantChange;
import de.lokaltreu.api.tenants.TenantRoutes;
import de.lokaltreu.api.wire.CoreError;
import de.lokaltreu.server.testing.TestMember;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class ModeratingTest extends CommunityAppFixture {
    @Test
    void anApplicationIsAskedAboutAndApprovedWhileOthersArrive() {
        TestMember mira = scene.member(MIRA, Rank.VERIFIED);
        TestMember jonas = scene.with(Rule.DAYS_BEFORE_APPLYING, 0).newcomer(JONAS);
        jonas.call(
                MemberRoutes.CHANGE_PROFILE,
                new Profile(JONAS, "Garmisch-Partenkirchen", "Ich lege seit zehn Jahren auf."));
        boss.call(OversightRoutes.FLAG, new NewFlag(jonas.email(), null));
        signIn(boss);
        community.goTo(View.CONFIRMATIONS);
        inspect("confirmations", "Deshalb bestätigt die Moderation");

        community.confirmAddressOf(JONAS);

        community.goTo(View.APPLICATIONS);
        inspect("applications-empty", "Keine Anträge");
        UUID application = jonas.call(
                        VerificationRoutes.APPLY,
                        new NewApplication("Ich möchte meine Bandkolleginnen mitbringen.", MIRA))
                .id();
        mira.callOn(application, VerificationRoutes.RECOMMEND, new Consent(true));
        window.awaitText(MIRA + " empfiehlt dieses Mitglied.");
        window.click("#review-ask");
        app.confirm();
        assertThat(app.complaint()).contains("was Sie wissen möchten");
        window.fill("#review-question", "Welche Band?");
        scene.applicationOf(scene.newcomer(DENIZ));
        window.await(DENIZ);
        window.fill("#review-private", "Kenne ich vom Sehen.");
        inspect("review", "Bei " + JONAS + " nachfragen");
        community.submit();
        assertThat(jonas.standing().application().remarks())
                .extracting(Application.Remark::text)
                .containsExactly("Welche Band?");

        jonas.callOn(application, VerificationRoutes.ANSWER, new Statement("Die Kellerkinder."));
        community.choose(JONAS);
        window.awaitText("Kenne ich vom Sehen.");
        inspect("applications", "Die Kellerkinder.");
        assertThat(window.texts()).contains("Markiert");
        community.approve(JONAS);
        assertThat(jonas.standing().rank()).isEqualTo(Rank.VERIFIED);
        community.choose(DENIZ);
        window.click("#review-reject");
        community.submit();
        window.click("#application-rejected");
        window.awaitText("Zuletzt geprüft");

        community.goTo(View.STATISTICS);
        inspect("statistics-members", "4 Mitglieder, davon 0 gesperrt");
        window.click("#statistics-review");
        inspect("statistics-review", "1 von 2 entschiedenen angenommen");
    }

    @Test
    void aMembersRankCreditsAndSuspensionAreChangedFromTheFile() {
        TestMember mira = scene.member(MIRA, Rank.VERIFIED);
        mira.invite();
        signIn(boss);
        community.openMember(MIRA);
        window.click("#member-rank");
        app.chooseByKeyboard("#member-rank-new", "Organisation");
        community.submit();
        window.click("#member-credits");
        window.click("#credits-take");
        app.enterNumber("#credits-number", 3);
        app.confirm();
        assertThat(app.complaint()).contains("Grund");
        window.fill("#reason", "Zu viele Unbekannte");
        community.submit();
        window.awaitText("Guthaben: 7");
        inspect("members", "Von Hand gebucht: Zu viele Unbekannte");

        community.goTo(View.SEASONS);
        window.click("#season-start");
        window.fill("#season-name", "Sommersonnenwendfeierlichkeiten");
        app.chooseByKeyboard("#season-rank", "Organisation");
        inspect("season", "Saisonbonus vergeben");
        community.submit();
        inspect("seasons", "an 1 Mitglied vergeben");
        assertThat(mira.standing().credits()).isEqualTo(9);

        community.openMember(MIRA);
        window.click("#member-suspend");
        window.fill("#reason", "Hat Einladungen verkauft.");
        community.submit();
        community.goTo(View.APPEALS);
        mira.call(StandingRoutes.APPEAL, new Statement("Das war ein Missverständnis."));
        inspect("appeals", "Das war ein Missverständnis.");
        window.click("#appeal-reject");
        window.fill("#reason", "Es gibt Belege.");
        community.submit();
        window.awaitText("Keine offenen Einsprüche");

        community.goTo(View.MEMBERS);
        app.chooseByKeyboard("#members-only", "Gesperrt");
        community.choose(MIRA);
        window.awaitText("Es gibt Belege.");
        window.click("#member-lift");
        window.fill("#reason", "Die Belege waren gefälscht.");
        community.submit();
        window.awaitText("Niemand gefunden");
        assertThat(app.text("#member-name")).isEqualTo(MIRA);
        assertThat(fileOf(mira).suspension()).isNull();
        window.awaitText("Die Belege waren gefälscht.");
        window.awaitText("Hat Einladungen verkauft.");
    }

    @Test
    void theTreeIsWalkedByKeyboardAndABranchClosed() {
        TestMember mira = scene.with(Rule.INVITES_PER_HOUR, 5).member(MIRA, Rank.TRUSTED);
        TestMember jonas = scene.join(mira.invite().code(), JONAS);
        scene.setRank(jonas, Rank.VERIFIED);
        scene.suspend(scene.join(jonas.invite().code(), DENIZ), "Werbung");
        scene.join(scene.campaign(null, 5).code(), "Flora");
        jonas.invite();
        mira.invite();
        boss.invite();
        signIn(boss);

        assertThat(community.findInTree(DENIZ)).contains("Gesperrt", "Nicht verifiziert");
        window.awaitGone("#tree-loading");
        window.awaitText("Flora");
        inspect("tree", "1 Gast: 0 verifiziert, 1 gesperrt");
        window.press(KeyCode.LEFT);
        window.press(KeyCode.LEFT);
        window.awaitGone(DENIZ);
        window.press(KeyCode.RIGHT);
        window.await(DENIZ);
        window.press(KeyCode.UP);
        assertThat(community.chosenRow()).contains(MIRA);

        window.click("#branch-close");
        inspect("branch", "Der Zweig hat 3 Mitglieder und 2 offene Einladungen.");
        app.confirm();
        window.awaitText("2 Einladungen wurden beendet.");
        assertThat(Stream.of(jonas, mira, boss))
                .extracting(member -> member.standing().invites().open())
                .containsExactly(0, 0, 1);
    }

    @Test
    void invitesAndCampaignCodesAreMadeSharedAndEnded() throws IOException {
        TestMember mira = scene.member(MIRA, Rank.VERIFIED);
        Invite hers = mira.invite();
        Instant start = server.clock().instant().plus(Duration.ofDays(3));
        boss.call(
                EventRoutes.CREATE,
                new EventDetails("Tanz in den Frühling", null, null, start, start.plusSeconds(3600)));
        signIn(boss);
        window.click("#community-invite");
        window.click("#invite-asVip");
        app.enterNumber("#invite-days", 3);
        app.confirm();
        inspect("share", "Gültig bis 14.03.2031");
        TestMember jonas = scene.join(community.readShared().link().replaceAll(".*#", ""), JONAS);
        assertThat(jonas.standing().rank()).isEqualTo(Rank.VERIFIED);
        inspect("invites", "Benutzt von " + JONAS);

        window.fill("#invites-search", hers.code());
        window.awaitGone("Benutzt von " + JONAS);
        window.click("#invite-validity");
        app.enterNumber("#invite-days", 10);
        community.submit();
        window.awaitText("Gültig bis 21.03.2031");
        window.click("#invite-delete");
        community.submit();
        assertThat(mira.standing().credits()).isEqualTo(5);
        app.chooseByKeyboard("#invites-state", "Offen");
        window.awaitText("Keine Einladungen");

        community.goTo(View.CODES);
        window.click("#code-make");
        window.fill("#code-text", "Frühling");
        app.confirm();
        assertThat(app.complaint()).contains("ohne Umlaute");
        window.fill("#code-text", "tanz-mai");
        window.fill("#code-purpose", "Handzettel an der Garderobe im Gemeinschaftshaus");
        app.enterNumber("#code-maxUses", 20_000);
        app.enterNumber("#code-span", 2);
        window.click("#code-unit-months");
        app.chooseByKeyboard("#code-event", "14.03.2031 · Tanz in den Frühling");
        inspect("code", "Wer den Code kennt");
        app.confirm();
        BufferedImage flyer = Screenshots.of(app.saveAs(data.resolve("flyer.png"), "#code-print"));
        Screenshots.save(flyer, "owner-community-flyer");
        window.screenshot("owner-community-code-share");
        String printed = Screenshots.readQr(flyer).orElseThrow();
        assertThat(community.readShared()).isEqualTo(new CommunityDriver.Shared("TANZMAI", printed));
        scene.join("TANZMAI", DENIZ);
        window.awaitText("Für „Tanz in den Frühling“ · Gültig bis 11.05.2031");
        inspect("codes", "1 von 20.000 benutzt");
        window.click("#code-change");
        app.enterNumber("#code-maxUses", 30);
        app.pickDay("#code-lastDay", LocalDate.of(2031, 4, 1));
        community.submit();
        window.awaitText("1 von 30 benutzt");
        assertThat(boss.call(InviteRoutes.CAMPAIGNS, new PageQuery(null))
                        .items()
                        .get(0)
                        .expiresAt())
                .isEqualTo("2031-04-01T22:00:00Z");
        community.openMember(DENIZ);
        window.awaitText("mit dem Aktionscode TANZMAI");
        assertThat(window.texts()).noneMatch(text -> text.contains("eingeladen von"));
        community.goTo(View.CODES);
        window.click("#code-end");
        community.submit();
        assertThat(scene.tryJoin("TANZMAI").error()).isEqualTo(CoreError.INVITE_INVALID);

        community.goTo(View.STATISTICS);
        window.click("#statistics-codes");
        window.awaitText("2 von 3 benutzt");
        inspect("statistics-codes", "TANZMAI");
    }

    @Test
    void guessingStandsOutAndIsAnsweredWithBlocksFlagsAndRules() {
        String guesser = "ein.ziemlich.neugieriger.mensch@beispiel.example";
        scene.with(Rule.ALL_WRONG_CODES_PER_HOUR, 5);
        signIn(boss);
        community.goTo(View.ATTEMPTS);
        window.awaitText("Keine Fehlversuche");
        IntStream.range(0, 5)
                .forEach(guess -> server.site().send(scene.joining("RATE" + (22 + guess), guesser, "Gast")));
        window.awaitText("5 Fehlversuche");
        window.awaitText("müssen getippte Codes gerade warten");
        window.click("#unblock");
        community.submit();
        window.click("#suspect-block");
        app.enterNumber("#block-hours", 48);
        community.submit();
        window.click("#suspect-flag");
        community.submit();
        window.await("#unflag");
        inspect("attempts", "Bis 13.03.2031");
        assertThat(scene.tryJoin(boss.invite().code()).error()).isEqualTo(CommunityError.ADDRESS_BLOCKED);
        window.click("#unflag");
        community.submit();
        assertThat(boss.call(OversightRoutes.SUSPECTS).flags()).isEmpty();
        window.fill("#attempts-address", "127.0.0.9");
        window.awaitText("Keine Fehlversuche");

        community.goTo(View.RULES);
        window.click("#chapter-invites");
        app.enterNumber("#rule-code_length", 10);
        scene.with(Rule.LOCK_MINUTES, 7);
        window.click("#chapter-permissions");
        app.chooseByKeyboard("#permission-invite", "Vertraut");
        window.click("#save");
        inspect("permissions", "Standard: Verifiziert · geändert von Admin, heute");
        window.click("#chapter-protection");
        inspect("rules", "Standard: 5 · möglich: 1 bis 1.440 · geändert von Admin");
        assertThat(boss.invite().code()).hasSize(10);
        community.goTo(View.HISTORY);
        inspect("history", "Verifiziert → Vertraut");
        assertThat(window.texts()).contains("6 → 10", "5 → 7").doesNotContain("7 → 5");
    }

    @Test
    void anEventIsCreatedMovedAndCalledOffInTheTenantsTimeZone() {
        String title = "Frühjahrsvollversammlung mit anschließender Schallplattenbörse";
        TestMember mira = scene.newcomer(MIRA);
        boss.call(TenantRoutes.CHANGE, new TenantChange(null, null, "Europe/Lisbon"));
        signIn(boss);
        community.goTo(View.EVENTS);
        window.click("#event-create");
        window.fill("#event-name", title);
        window.fill("#event-place", "Gemeinschaftshaus Großzschocher");
        app.pickDay("#event-start-day", LocalDate.of(2031, 3, 20));
        inspect("event", "Europe/Lisbon");
        community.submit();
        Event event =
                mira.call(EventRoutes.LIST, new EventQuery(null, null)).items().get(0);
        assertThat(event.details().startsAt()).isEqualTo("2031-03-20T19:00:00Z");

        mira.callOn(event.id(), EventRoutes.ATTEND, new Attendance(true));
        window.await(MIRA);
        window.click("#event-attend");
        window.awaitText("2 Zusagen");
        window.click("#event-change");
        window.fill("#event-start-time", "20.30");
        community.submit();
        inspect("events", "20.03.2031, 20:30 bis 22:00 Uhr");
        window.click("#event-cancel");
        community.submit();
        window.awaitText("Keine Veranstaltungen");
        assertThat(mira.notices()).extracting(notice -> notice.kind()).contains("EVENT_MOVED", "EVENT_CANCELLED");
    }

    @Test
    void thousandsAreReadPageByPageAndALiveChangeMovesNeitherChoiceNorPosition() {
        addGuestsOfTheOwner(3000);
        signIn(boss);
        community.goTo(View.MEMBERS);
        window.click("#more");
        ListView<?> list = window.read(".pick-list", ListView.class, found -> found);
        Fx.await().until(() -> Fx.get(() -> list.getItems().size()) == 200);
        Fx.run(() -> list.scrollTo(150));
        community.choose("Gast 2849");
        double place = window.read(".pick-list", Node.class, ModeratingTest::chosenRowsTop);

        scene.newcomer(MIRA);
        Fx.await()
                .until(() -> Fx.get(() -> ((CommunityMember) list.getItems().get(0))
                                .profile()
                                .displayName())
                        .equals(MIRA));
        assertThat(window.read(".pick-list", Node.class, ModeratingTest::chosenRowsTop))
                .isCloseTo(place, within(3.0));
        assertThat(app.text("#member-name")).isEqualTo("Gast 2849");

        window.click("#member-inTree");
        Fx.await()
                .until(() -> window.shows("#tree-more") && community.chosenRow().contains("Gast 2849"));
        window.screenshot("owner-community-crowd");
        window.click("#tree-more");
        Fx.await()
                .until(() -> window.read(
                                "#tree-rows",
                                ListView.class,
                                rows -> rows.getItems().size())
                        == 203);
    }

    @Test
    void aWarningANoteAndADecisionOnSeveralApplicationsStayInTheFile() {
        TestMember mira = scene.newcomer(MIRA);
        Stream.of(mira, scene.newcomer(JONAS)).forEach(scene::applicationOf);
        UUID undecided = scene.applicationOf(scene.newcomer(DENIZ)).id();
        signIn(boss);
        community.goTo(View.APPLICATIONS);
        window.await(DENIZ);
        window.click("#bulk-all");
        window.click("#tick-" + undecided);
        inspect("bulk", "2 angekreuzt");
        window.click("#bulk-approve");
        community.submit();
        window.awaitText("2 entschieden.");
        assertThat(mira.standing().rank()).isEqualTo(Rank.VERIFIED);

        community.openMember(MIRA);
        window.click("#member-warn");
        window.fill("#reason", "Werbung im Profil");
        community.submit();
        mira.callOn(
                mira.standing().warnings().get(0).id(),
                StandingRoutes.APPEAL_WARNING,
                new Statement("Das ist meine Band."));
        window.click("#appeal-reject");
        window.fill("#reason", "Mit Ticketlink");
        community.submit();
        window.click("#warning-lift");
        window.fill("#reason", "Link ist entfernt");
        community.submit();
        window.click("#member-note");
        window.fill("#review-private", "Sehr einsichtig");
        community.submit();
        window.click("#member-suspend");
        window.fill("#reason", "Doch wieder");
        window.click("#member-suspend-ends");
        app.inspectLongPage("community-suspend");
        community.submit();

        window.awaitText("bis 19.03.2031");
        window.screenshot("owner-community-file");
        assertThat(window.texts())
                .contains(
                        "Werbung im Profil",
                        "Das ist meine Band.",
                        "Mit Ticketlink",
                        "Link ist entfernt",
                        "Sehr einsichtig",
                        "Ich möchte Freunde mitbringen.");
    }

    private static double chosenRowsTop(Node list) {
        return list.lookupAll(".list-cell").stream()
                .filter(cell -> cell.isVisible() && ((ListCell<?>) cell).isSelected())
                .mapToDouble(cell -> cell.localToScene(0, 0).getY())
                .findAny()
                .orElseThrow();
    }

    /** Joining would hash as many passwords. The higher its number, the later a guest has come. */
    private void addGuestsOfTheOwner(int count) {
        server.sql().execute("""
  WITH crowd AS (
    SELECT gen_random_uuid() AS id, n, joined_at - interval '1 day' + n * interval '1 second' AS at,
           tenant_id, member_id AS host
    FROM standings, generate_series(1, ?) n WHERE tenant_id = ?),
  accounts AS (
    INSERT INTO accounts (id, email, password_hash, created_at)
    SELECT id, 'gast' || n || '@menge.example', '', at FROM crowd),
  memberships AS (
    INSERT INTO memberships (account_id, tenant_id, role, joined_at)
    SELECT id, tenant_id, 'member', at FROM crowd),
  members AS (
    INSERT INTO members (tenant_id, id, display_name, joined_at, last_seen_at)
    SELECT tenant_id, id, 'Gast ' || n, at, at FROM crowd)
  INSERT INTO standings (tenant_id, member_id, rank, highest_rank, joined_at, inviter_id, parent_id)
  SELECT tenant_id, id, 'unverified', 'unverified', at, host, host FROM crowd
  """, count, scene.id());
    }
}
