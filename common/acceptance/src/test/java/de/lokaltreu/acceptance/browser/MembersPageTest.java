package de.lokaltreu.acceptance.browser;

import static de.lokaltreu.server.testing.TestMember.PASSWORD;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.WebSocketRoute;
import de.lokaltreu.api.community.CommunityError;
import de.lokaltreu.api.community.Invite;
import de.lokaltreu.api.community.Lifting;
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
import de.lokaltreu.api.events.EventQuery;
import de.lokaltreu.api.events.EventRoutes;
import de.lokaltreu.api.members.MemberRoutes;
import de.lokaltreu.api.members.Notice;
import de.lokaltreu.api.members.NoticeQuery;
import de.lokaltreu.api.members.Profile;
import de.lokaltreu.api.tenants.TenantChange;
import de.lokaltreu.api.tenants.TenantRoutes;
import de.lokaltreu.api.wire.Links;
import de.lokaltreu.server.kernel.routing.PageCursor;
import de.lokaltreu.server.testing.TestCommunity;
import de.lokaltreu.server.testing.TestMember;
import de.lokaltreu.server.testing.TestServer;
import de.lokaltreu.server.testing.TestShop;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("slow")
class MembersPageTest extends CommunityPageFixture {
    private static final String REASON = "Ich möchte beim Sommerfest helfen und Freunde mitbringen.";
    private static final String EVENT = "Mitternachtsflohmarkt im Straßenbahnbetriebshof";

    @Test
    void fromAnInviteToAVerifiedMemberWhoInvites() {
        TestMember host = community.member(HOST, Rank.MODERATOR);
        try (MembersPhone moderator = new MembersPhone().signIn(membersUrl(), host.email(), PASSWORD)) {
            look("home-moderator", moderator.phone());
            newcomer.joinByLink(moderator.makeInvite().link(), NEWCOMER, email, PASSWORD);
            worksThroughTheChecklist();
            appliesWithARecommendation(moderator);
            isAskedAndApproved(moderator);
        }
        readsTheNotices();
        invitesAndTakesItBack();
    }

    private void worksThroughTheChecklist() {
        assertThat(newcomer.rank()).isEqualTo("Nicht verifiziert");
        assertThat(phone.offers("Meine Einladungen") || phone.offers("Verifizierung beantragen"))
                .isFalse();
        look("checklist", phone.sees("Es fehlt noch: Stadt, Über mich"));
        look("profile", phone.tap("Profil ausfüllen").sees("Ein paar Sätze"));
        newcomer.goHome().fillProfile("Castrop-Rauxel", ABOUT).phone().sees("Profil vollständig");

        String link = confirmationLink(email);
        look("confirm", phone.open(link));
        phone.open(membersUrl()).sees("E-Mail-Adresse bestätigen");
        newcomer.confirmAddress(link).phone().sees("E-Mail-Adresse bestätigt");
        server.clock().advance(Duration.ofDays(3));
    }

    private void appliesWithARecommendation(MembersPhone moderator) {
        phone.reload().tap("Verifizierung beantragen").fill("Warum möchten Sie dazugehören?", REASON);
        phone.fill("Wer empfiehlt Sie?", "Niemand").tap("Antrag senden");
        assertThat(phone.alert()).isEqualTo(CommunityError.RECOMMENDER_UNKNOWN.sentence(Locale.GERMANY));
        look("apply", phone.tap(HOST + " eintragen"));
        phone.tap("Antrag senden").sees("noch nicht geantwortet");

        look("recommend", moderator.phone().reload().sees("Empfehlen Sie " + NEWCOMER));
        moderator.phone().tap("Ja, empfehlen");
        phone.sees("Empfohlen von " + HOST);
    }

    private void isAskedAndApproved(MembersPhone moderator) {
        Phone queue = moderator.phone().sees("1 offen").tap("Anträge prüfen").sees("Empfohlen von");
        admin.call(OversightRoutes.FLAG, new NewFlag(email, null));
        queue.tapExactly("Notiz")
                .fill("Interne Notiz", "Kenne ich vom Flohmarkt")
                .tap("Notiz speichern");
        look("queue", queue.sees("Kenne ich vom Flohmarkt").sees("als auffällig markiert"));
        look("ask", queue.tapExactly("Nachfragen").fill("Ihre Frage", "Wo legen Sie auf?"));
        queue.tap("Frage senden").sees("Kein Antrag wartet");

        look("question", phone.sees("Wo legen Sie auf?"));
        assertThat(phone.text()).doesNotContain("Flohmarkt");
        phone.fill("Ihre Antwort", "Im Hafenschuppen").tap("Antwort senden").sees("Ihr Antrag wird geprüft");

        queue.sees("Im Hafenschuppen");
        moderator.goHome().approve(NEWCOMER);
        newcomer.awaitRank("Verifiziert");
    }

    private void readsTheNotices() {
        look("notices", phone.sees("3 neu").tap("Mitteilungen").sees("Sie sind verifiziert"));
        newcomer.goHome().awaitGone(phone.page().locator(".menu .badge"));
    }

    private void invitesAndTakesItBack() {
        phone.tap("Meine Einladungen").sees("noch niemanden eingeladen").tap("Einladung erstellen");
        MembersPhone.ShownInvite invite = newcomer.shownInvite();
        look("share", phone);
        assertThat(invite.code()).matches("[A-Z0-9]{6}");
        assertThat(invite.link()).startsWith(joinUrl() + "#").isEqualTo(phone.copyLink());

        look("invites", phone.tap("Meine Einladungen").sees("nächste Einladung").sees(invite.code()));
        assertThat(credits()).isEqualTo("4");
        phone.tapExactly("Löschen").tap("Einladung löschen").sees("gelöscht oder beendet");
        look("ledger", phone.tap("Verlauf des Guthabens").sees("Rang „Verifiziert“ erreicht"));
        assertThat(phone.page().locator(".ledger-line > strong").allInnerTexts())
                .containsExactly("+1", "−1", "+5");
        phone.tap("Meine Einladungen");
        assertThat(credits()).isEqualTo("5");
    }

    private String credits() {
        return phone.page().locator(".tiles dd").first().innerText();
    }

    @Test
    void anOrganizerHoldsAnEventInTheTenantsTimeZone() {
        admin.call(TenantRoutes.CHANGE, new TenantChange(NAME, ACCENT, "Asia/Tokyo"));
        TestMember guest = community.member(NEWCOMER, Rank.UNVERIFIED);
        newcomer.signIn(membersUrl(), community.member(HOST, Rank.ORGANIZER).email(), PASSWORD);

        phone.offline(true).tap("Veranstaltungen").sees("nicht zu erreichen");
        phone.offline(false).sees("nichts geplant").tap("Neue Veranstaltung");
        phone.fill("Titel", EVENT).fill("Beginn", "2099-06-05T22:00").fill("Ende", "2099-06-06T04:00");
        look(
                "event-form",
                phone.fill("Ort", "Donaudampfschifffahrtsgesellschaftskai 12").fill("Beschreibung", ABOUT));
        phone.tap("Veröffentlichen").sees("22:00").tapExactly("Ich komme").sees("Sie haben zugesagt");
        Event event =
                guest.call(EventRoutes.LIST, new EventQuery(null, null)).items().get(0);
        assertThat(event.details().startsAt()).isEqualTo("2099-06-05T13:00:00Z");

        guest.callOn(event.id(), EventRoutes.ATTEND, new Attendance(true));
        phone.sees("2 Zusagen").page().getByText("Wer hat zugesagt?").tap();
        look("events", phone.sees(NEWCOMER));

        phone.tapExactly("Ändern")
                .fill("Beginn", "2099-06-05T23:30")
                .tap("Speichern")
                .sees("23:30");
        phone.tapExactly("Absagen").tap("Veranstaltung absagen").sees("nichts geplant");
        assertThat(guest.call(MemberRoutes.NOTICES, new NoticeQuery(null, null)).items())
                .extracting(Notice::kind)
                .contains("EVENT_MOVED", "EVENT_CANCELLED");
    }

    @Test
    void aVipInviteIsPagedSearchedAndSeenUsed() {
        for (int made = 0; made < PageCursor.PAGE_SIZE; made++) {
            admin.invite();
        }
        newcomer.signIn(membersUrl(), admin.email(), PASSWORD);
        phone.tap("Meine Einladungen").fill("Gültig für so viele Tage", "2");
        phone.page().getByLabel("VIP").check();
        phone.tap("Einladung erstellen").sees("Ihr Gast ist sofort verifiziert");
        Invite vip = invitesOf(admin).get(0);
        assertThat(Duration.between(vip.createdAt(), vip.expiresAt()).toHours()).isBetween(47L, 49L);

        community.join(newcomer.shownInvite().code(), NEWCOMER);
        phone.sees(NEWCOMER + " ist damit beigetreten").tap("Meine Einladungen").tap("Weitere laden");
        phone.page().locator(".log > li").nth(PageCursor.PAGE_SIZE).waitFor();
        assertThat(phone.offers("Weitere laden")).isFalse();

        newcomer.goHome().phone().tap("Mitglieder").sees("Admin");
        look("list", phone.sees(NEWCOMER));
        phone.fill("Nach Namen suchen", "Niemand").sees("niemand dabei");
        phone.fill("Nach Namen suchen", "leutheusser").sees(NEWCOMER);
        assertThat(phone.page().locator(".rank").allInnerTexts()).containsExactly("Verifiziert");
    }

    @Test
    void aSuspendedMemberReadsTheReasonAndAppealsOnce() {
        TestMember member = community.member(NEWCOMER, Rank.VERIFIED);
        newcomer.signIn(membersUrl(), member.email(), PASSWORD);
        phone.tap("Veranstaltungen").sees("nichts geplant");

        community.suspend(member, "Einladungen verkauft");
        look("suspended", phone.sees("Einladungen verkauft"));
        assertThat(phone.offers("Veranstaltungen")).isFalse();
        phone.fill("Ihr Einspruch", "Ich habe sie verschenkt.")
                .tap("Einspruch senden")
                .sees("sieht ihn sich an");

        admin.callOn(member.accountId(), StandingRoutes.REJECT_APPEAL, new Statement("Die Anzeige liegt uns vor."));
        phone.sees("Die Anzeige liegt uns vor.");
        assertThat(phone.offers("Einspruch senden")).isFalse();

        admin.callOn(member.accountId(), StandingRoutes.LIFT, new Lifting(null));
        phone.sees("nichts geplant");
    }

    @Test
    void withoutMailAModeratorConfirmsTheAddressAndWithoutASocketThePagePolls() {
        try (TestServer mailless = TestServer.start();
                MembersPhone moderator = new MembersPhone()) {
            TestShop owner = TestCommunity.on(mailless, NAME).owner();
            phone.page().clock().install();
            phone.page().routeWebSocket("**/v1/live", WebSocketRoute::close);
            newcomer.joinByLink(owner.invite().linkUrl(), NEWCOMER, email, PASSWORD);
            phone.sees("Hier bestätigt die Moderation");

            moderator.signIn(Links.members(mailless.url(), owner.id()), owner.email(), PASSWORD);
            look("addresses", moderator.phone().tap("Adressen bestätigen").sees(email));
            moderator.goHome().confirmAddressOf(NEWCOMER);

            phone.page().clock().fastForward("00:10");
            phone.sees("E-Mail-Adresse bestätigt").sees("2 neu");
        }
    }

    @Test
    @Tag("slow")
    void aWarnedModeratorAppealsAndDecidesTwoApplicationsAtOnce() {
        TestMember moderator = community.member(NEWCOMER, Rank.MODERATOR);
        admin.callOn(moderator.accountId(), StandingRoutes.WARN, new Statement("Ton in einer Nachfrage"));
        newcomer.signIn(membersUrl(), moderator.email(), PASSWORD);
        look("warned", phone.sees("Ton in einer Nachfrage"));
        phone.tap("Einspruch einlegen")
                .fill("Ihr Einspruch", "Das war Ironie.")
                .tap("Einspruch senden")
                .sees("sieht ihn sich an");

        community.with(Rule.DAYS_BEFORE_APPLYING, 0);
        String flyer = community.campaign(null, 5).code();
        List<TestMember> applicants = Stream.of("Anna", "Ben")
                .map(name -> community.join(flyer, name))
                .toList();
        for (TestMember applicant : applicants) {
            applicant.call(
                    MemberRoutes.CHANGE_PROFILE,
                    new Profile(applicant.call(MemberRoutes.ME).profile().displayName(), "Leipzig", ABOUT));
            server.sql().execute("UPDATE accounts SET confirmed_email = email WHERE id = ?", applicant.accountId());
            applicant.call(VerificationRoutes.APPLY, new NewApplication("Ich lege auf.", null));
        }
        assertThat(phone.tap("Anträge prüfen").sees("Aktionscode " + flyer).text())
                .doesNotContain("Eingeladen von");
        phone.page().getByLabel("Anna mit anderen").check();
        phone.page().getByLabel("Ben mit anderen").check();
        look("bulk", phone);
        phone.tap("2 angekreuzte annehmen")
                .page()
                .locator("dialog")
                .getByText("Annehmen", new Locator.GetByTextOptions().setExact(true))
                .tap();
        phone.sees("Entschieden: 2");
        assertThat(applicants)
                .extracting(applicant -> applicant.standing().rank())
                .containsOnly(Rank.VERIFIED);
    }
}
