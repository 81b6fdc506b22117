package de.lokaltreu.acceptance.owner;

import static org.assertj.core.api.Assertions.assertThat;

import atlantafx.base.theme.Styles;
import de.lokaltreu.acceptance.desktop.AppWindow;
import de.lokaltreu.acceptance.owner.CashboxDriver.View;
import de.lokaltreu.api.cashbox.reports.ClosedSeason;
import de.lokaltreu.api.cashbox.reports.SeasonRoutes;
import de.lokaltreu.server.testing.TestTeam;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A treasurer matches an odd statement, reminds debtors and closes the season. */
class SeasonsEndTest extends AreaAppFixture {
    private final TestTeam team = TestTeam.on(server);
    private final UUID kai = team.player("Kai Lind");

    @TempDir
    Path downloads;

    SeasonsEndTest() {
        super("season");
    }

    private CashboxDriver open(View view) {
        signIn(team.owner());
        var cash = new CashboxDriver(app);
        cash.goTo(view);
        return cash;
    }

    private Path file(String text) throws IOException {
        return Files.writeString(Files.createTempFile(downloads, "kasse", ".csv"), text);
    }

    @Test
    void anUnknownTableIsNamedItsRowsConfirmedAndOneSplit() throws IOException {
        UUID lea = team.player("Lea Voss");
        team.fine(kai, 500);
        team.fine(lea, 5040);
        CashboxDriver cash = open(View.BANK);

        app.chooseFiles(
                "#upload-choose",
                file(
                        "Wann;Wer;Wofür;Wieviel\n01.03.2031;Kai Lind;Strafe;5,00\n02.03.2031;Dach GmbH;Dank an Lea Voss;500,00\n"));
        for (List<String> column : List.of(
                List.of("name", "Wer"),
                List.of("purpose", "Wofür"),
                List.of("day", "Wann"),
                List.of("amount", "Wieviel"))) {
            cash.pick("#bank-column-" + column.get(0), column.get(1));
        }
        picture("columns", "Dach GmbH");
        window.click("#bank-columns-load");
        window.click("#bank-all");
        picture("confirm-all", "Ausgelassen: 1");
        app.confirm();
        window.awaitGone("#bank-all");
        assertThat(team.balances()).isEqualTo(Map.of("Kai Lind", 0L, "Lea Voss", -5040L));

        window.click("#bank-other");
        window.click("#bank-split");
        window.fill("#share-" + kai, "200");
        app.confirm();
        picture("split", "den ganzen Betrag ergeben");
        window.fill("#share-" + lea, "300");
        assertThat(window.texts()).noneMatch(text -> text.contains("den ganzen Betrag ergeben"));
        app.submit();
        window.awaitText("Kein Umsatz wartet");
        assertThat(team.balances()).isEqualTo(Map.of("Kai Lind", 20_000L, "Lea Voss", 24_960L));
    }

    @Test
    void aNameIsAssignedItsPlayerRemindedAndTheSeasonClosed() throws IOException {
        CashboxDriver cash = open(View.IMPORT);
        cash.preview(file("""
                penatly_created;penatly_user;penatly_reason;penatly_paid;penatly_amount;penatly_currency
                03-02-2029;Kaiser;Pils;;150;EUR
                03-02-2031;Kaiser;Pils;;150;EUR
                """));
        cash.pick("#import-assign", "Kai Lind");
        picture("assigned", "„Kaiser“ ist Kai Lind");
        cash.runImport();

        cash.goTo(View.REMINDERS);
        window.click("#remind-share");
        picture("reminder", "3,00");
        app.submit();
        window.awaitText("Erinnert:");

        cash.goTo(View.SEASON);
        window.click("#cashSeason-close");
        window.fill("#cashSeason-name", "Saison 2030");
        window.press(KeyCode.ESCAPE);
        picture("escape", "Änderungen verwerfen?");
        window.click("#discard-no");
        typeLastDay("31.2.2031");
        window.awaitText("nicht lesbar");
        typeLastDay("1.1.2090");
        picture("refused", "gestern oder ein früherer Tag");
        assertThat(window.<Node, Boolean>read(
                        "#cashSeason-lastDay",
                        Node.class,
                        input -> input.getPseudoClassStates().contains(Styles.STATE_DANGER)))
                .isTrue();
        typeLastDay("28.2.31");
        picture("closed", "Letzte Saison wieder öffnen");
        assertThat(team.owner().call(SeasonRoutes.CLOSED).items())
                .singleElement()
                .returns("Saison 2030", ClosedSeason::name)
                .returns(LocalDate.of(2031, 2, 28), ClosedSeason::lastDay);

        window.click("#cashSeason-reopen");
        app.submit();
        window.awaitGone("#cashSeason-reopen");
    }

    private void picture(String name, String shownText) {
        window.awaitText(shownText);
        window.awaitGone(".loading");
        assertThat(window.inspect("owner-season-" + name, AppWindow::textsCutOffDespiteScrolling))
                .as("cut off in %s", name)
                .isEmpty();
    }

    private void typeLastDay(String text) {
        window.click("#cashSeason-lastDay");
        window.press(KeyCode.SHORTCUT, KeyCode.A);
        window.type(text);
        app.confirm();
    }
}
