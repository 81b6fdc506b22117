package de.lokaltreu.acceptance.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Route;
import de.lokaltreu.acceptance.desktop.Screenshots;
import de.lokaltreu.api.cashbox.books.BookRoutes;
import de.lokaltreu.api.cashbox.books.NewPayment;
import de.lokaltreu.api.cashbox.players.Player;
import de.lokaltreu.api.cashbox.reports.SeasonRoutes;
import de.lokaltreu.api.cashbox.reports.SeasonToClose;
import de.lokaltreu.api.cashbox.teams.TeamRoutes;
import de.lokaltreu.server.testing.TestTeam;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;

/** What a team's pages do about haste, slow lines and wrong turns. */
class TeamSlipsPageTest extends ClubPageFixture {
    private final TestTeam team = TestTeam.on(server);

    @Test
    void namesTypedOnASlowLineStayApartAndTheLastIsNotDropped() {
        signInTo(team, "set-up").sees("Schritt 1 von 4");
        List<Route> held = new ArrayList<>();
        phone.page().route("**/v1/cashbox/players", request -> {
            if (request.request().method().equals("POST") && held.isEmpty()) {
                held.add(request);
            } else {
                request.fallback();
            }
        });

        phone.page().getByLabel("Name des neuen Spielers").pressSequentially("Max\nUwe\nMax");
        phone.page().waitForCondition(() -> !held.isEmpty());
        held.get(0).fallback();
        phone.sees("Uwe").tapExactly("Weiter").sees("Schritt 2 von 4");

        assertThat(team.players()).extracting(Player::label).containsExactlyInAnyOrder("Max (1)", "Max (2)", "Uwe");
    }

    @Test
    void aRoundIsReversedAsAWholeAndEscapeAsksFirst() {
        team.owner().call(BookRoutes.CHARGE, TestTeam.fineOf(200, team.player("Max"), team.player("Uwe")));
        signInTo(team, "entries").page().locator("summary").first().tap();
        phone.tapExactly("Stornieren").page().locator("dialog input.field").fill("Vertan");

        phone.page().keyboard().press("Escape");
        Screenshots.save(phone.sees("Ihre Eingabe verwerfen?").screenshot(), "page-discard");
        phone.tap("Weiter bearbeiten").page().getByLabel("Auch bei allen").tap();
        phone.page().locator("dialog form .danger").tap();

        phone.sees("Vertan");
        assertThat(team.balances()).isEqualTo(Map.of("Max", 0L, "Uwe", 0L));
    }

    @Test
    void aRefusedDayIsMarkedAndATransferStartsOnTheBank() {
        UUID max = team.withIban("SV").player("Max");
        team.fine(max, 500);
        team.member("Max").call(BookRoutes.PAY, NewPayment.of(max, 500));
        LocalDate closed = team.owner().call(TeamRoutes.TEAM).today().minusDays(3);
        team.owner().call(SeasonRoutes.CLOSE, new SeasonToClose("Hinrunde", closed));

        signInTo(team, "pay/" + max).tap("Zahlung eintragen").sees("Schon gemeldet");
        Locator day = phone.page().locator("[name=day]");
        day.fill(closed.toString());

        assertThat(phone.page().locator("select").nth(1).inputValue()).isEqualTo("byBank");
        assertThat(phone.tapExactly("Eintragen").alert()).contains("abgeschlossenen Saison");
        assertThat(day.getAttribute("aria-invalid")).isEqualTo("true");
        day.fill(closed.plusDays(1).toString());
        phone.page().waitForCondition(() -> !phone.text().contains("abgeschlossenen Saison"));
    }

    @Test
    void aDebtorIsRemindedByAText() {
        team.fine(team.player("Max"), 500);

        signInTo(team, "players").tap("An Schulden erinnern").tap("Als Text weitergeben");
        Screenshots.save(phone.screenshot(), "page-reminder");
        phone.tap("Ist verschickt").sees("diese Woche schon erinnert");

        assertThat(phone.offers("Als Text weitergeben")).isFalse();
    }

    @Test
    void aTeamsSignInLeadsToTheTeamsCode() {
        phone.open(server.url() + "/g/" + team.id()).tap("Mit einem Code beitreten");

        assertThat(phone.address()).endsWith("#team");
    }
}
