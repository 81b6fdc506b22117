package de.lokaltreu.server.areas.cashbox;

import static org.assertj.core.api.Assertions.assertThat;

import de.lokaltreu.api.cashbox.books.BookEntry;
import de.lokaltreu.api.cashbox.books.BookRoutes;
import de.lokaltreu.api.cashbox.books.EntryKind;
import de.lokaltreu.api.cashbox.books.EntryQuery;
import de.lokaltreu.api.cashbox.books.NewReversal;
import de.lokaltreu.api.cashbox.books.NewTeamEntry;
import de.lokaltreu.api.cashbox.books.Place;
import de.lokaltreu.api.cashbox.dues.DueRoutes;
import de.lokaltreu.api.cashbox.dues.NewDue;
import de.lokaltreu.api.cashbox.imports.BankDecision;
import de.lokaltreu.api.cashbox.imports.BankRow;
import de.lokaltreu.api.cashbox.imports.ImportChoices;
import de.lokaltreu.api.cashbox.imports.ImportResult;
import de.lokaltreu.api.cashbox.imports.ImportRoutes;
import de.lokaltreu.api.cashbox.players.Debtor;
import de.lokaltreu.api.cashbox.players.NewReminders;
import de.lokaltreu.api.cashbox.players.Player;
import de.lokaltreu.api.cashbox.players.PlayerChoice;
import de.lokaltreu.api.cashbox.players.PlayerRoutes;
import de.lokaltreu.api.cashbox.reports.ClosedSeason;
import de.lokaltreu.api.cashbox.reports.SeasonFigures;
import de.lokaltreu.api.cashbox.reports.SeasonFile;
import de.lokaltreu.api.cashbox.reports.SeasonQuery;
import de.lokaltreu.api.cashbox.reports.SeasonRoutes;
import de.lokaltreu.api.cashbox.reports.SeasonToClose;
import de.lokaltreu.api.cashbox.teams.TeamRoutes;
import de.lokaltreu.api.members.MemberRoutes;
import de.lokaltreu.api.members.Notice;
import de.lokaltreu.api.members.NoticeQuery;
import de.lokaltreu.api.members.PageQuery;
import de.lokaltreu.api.wire.FileNote;
import de.lokaltreu.api.wire.Upload;
import de.lokaltreu.server.testing.Reply;
import de.lokaltreu.server.testing.Request;
import de.lokaltreu.server.testing.TestMember;
import de.lokaltreu.server.testing.TestServer;
import de.lokaltreu.server.testing.TestShop;
import de.lokaltreu.server.testing.TestTeam;
import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TreasurersYearTest {

    @AutoClose
    static final TestServer SERVER = TestServer.start();

    private static final String FINES =
            "penatly_created;penatly_user;penatly_reason;penatly_paid;penatly_amount;penatly_currency;search_params\n";

    private final TestTeam team = TestTeam.on(SERVER).withIban("SV Grün-Weiß");
    private final TestShop owner = team.owner();
    private final LocalDate today = owner.call(TeamRoutes.TEAM).today();
    private final LocalDate lastDay = today.minusDays(10);
    private final UUID kai = team.player("Kai Lind");

    private BookEntry book(EntryKind kind, int cents, Place place, LocalDate day) {
        return owner.call(BookRoutes.BOOK_FOR_TEAM, new NewTeamEntry(kind, cents, place, "Fest", day))
                .entries()
                .get(0);
    }

    private String report(LocalDate from, LocalDate to) throws IOException {
        try (var pdf =
                Loader.loadPDF(owner.call(SeasonRoutes.REPORT, new SeasonFile(SeasonFile.FileFormat.PDF, from, to))
                        .bytes())) {
            return new PDFTextStripper().getText(pdf).replaceAll("[\\s\u00a0€]+", " ");
        }
    }

    private BankRow bankRow(LocalDate day, String name, String purpose, String amount) {
        String table =
                "Buchungstag;Beguenstigter/Zahlungspflichtiger;Verwendungszweck;Betrag;Waehrung;Auftragskonto;Info\n%s;%s;%s;%s;EUR;1;Umsatz gebucht\n"
                        .formatted(day, name, purpose, amount);
        owner.call(ImportRoutes.LOAD_STATEMENT, new Upload(List.of(TestTeam.file("bank.csv", table)), false));
        return owner.call(ImportRoutes.BANK_ROWS, new PageQuery(null)).items().get(0);
    }

    @Test
    void aClosedSeasonsReportStaysAsItWasAndTheNextBeginsWithItsEnd() throws IOException {
        book(EntryKind.OPENING, 10_000, Place.BANK, lastDay.minusDays(30));
        book(EntryKind.INCOME, 4000, Place.TIN, lastDay.minusDays(5));
        BookEntry mistake = book(EntryKind.EXPENSE, 1500, Place.BANK, lastDay);
        ClosedSeason season = owner.call(SeasonRoutes.CLOSE, new SeasonToClose("2026", lastDay));
        String signed = report(null, lastDay);

        Reply late = owner.send(Request.to(
                BookRoutes.BOOK_FOR_TEAM, new NewTeamEntry(EntryKind.INCOME, 100, Place.TIN, "Spät", lastDay)));
        owner.callOn(mistake.id(), BookRoutes.REVERSE, new NewReversal("Doppelt"));

        assertThat(late.json().at("/field").asString()).isEqualTo("day");
        assertThat(late.json().at("/expected/de").asString()).startsWith("Tag").contains("abgeschlossenen Saison");
        assertThat(signed).contains("Zusammen 100,00 40,00 -15,00 0,00 125,00", "Kassenprüf");
        assertThat(report(null, lastDay)).isEqualTo(signed);
        assertThat(report(lastDay.plusDays(1), null)).contains("Zusammen 125,00 0,00 15,00 0,00 140,00");
        assertThat(team.summary().cashCents()).isEqualTo(14_000);

        owner.callOn(season.id(), SeasonRoutes.REOPEN);
        book(EntryKind.INCOME, 100, Place.TIN, lastDay);
        assertThat(owner.call(SeasonRoutes.CLOSED).items()).isEmpty();
    }

    @Test
    void afterAnImportTheChartsAddUpToTheCash() {
        team.load(Exports.files(Exports.summer()));
        team.pay(kai, 700);

        List<SeasonFigures.MonthSums> months =
                owner.call(SeasonRoutes.FIGURES, new SeasonQuery(null, null)).months();

        assertThat(months.stream()
                        .mapToLong(month -> month.moneyIn() - month.moneyOut())
                        .sum())
                .isEqualTo(team.summary().cashCents())
                .isEqualTo(Exports.SUMMER_CASH + 700);
    }

    @Test
    void aRowFromBeforeTheOpeningBalancePaysTheDebtAndIsNotCountedAgain() {
        book(EntryKind.OPENING, 10_000, Place.BANK, lastDay);
        team.fine(kai, 500);
        BankRow row = bankRow(lastDay.minusDays(1), "Kai Lind", "Strafe", "5,00");

        owner.callOn(row.id(), ImportRoutes.DECIDE, row.proposal());

        assertThat(row.beforeOpening()).isTrue();
        assertThat(team.balances()).containsEntry("Kai Lind", 0L);
        assertThat(team.summary().cashCents()).isEqualTo(10_000);
    }

    @Test
    void aDonationThatNamesAPlayerIsDoubtful() {
        team.fine(kai, 5040);

        assertThat(bankRow(today, "Dach GmbH", "Spende, Dank an Kai Lind", "500,00")
                        .owedCents())
                .isEqualTo(5040);
    }

    @Test
    void aSplitMustAddUpAndItsEntriesKeepPayerAndPurpose() {
        UUID lea = team.player("Lea Lind");
        BankRow row = bankRow(today, "Oma Lind", "Für die Kinder", "30,00");
        IntFunction<BankDecision> split = leas -> new BankDecision(
                BankDecision.Meaning.PAYMENT,
                null,
                List.of(new BankDecision.PlayerShare(kai, 1000), new BankDecision.PlayerShare(lea, leas)));

        Reply uneven =
                owner.send(Request.to(ImportRoutes.DECIDE, split.apply(1999)).id(row.id()));
        owner.callOn(row.id(), ImportRoutes.DECIDE, split.apply(2000));

        assertThat(uneven.json().at("/field").asString()).isEqualTo("shares");
        assertThat(team.balances()).isEqualTo(Map.of("Kai Lind", 1000L, "Lea Lind", 2000L));
        assertThat(team.entries(lea))
                .singleElement()
                .returns("Oma Lind", BookEntry::payer)
                .returns("Für die Kinder", BookEntry::purpose);
        assertThat(team.member("Ole")
                        .call(BookRoutes.ENTRIES, EntryQuery.of(lea))
                        .items())
                .singleElement()
                .returns(null, BookEntry::payer);
    }

    @Test
    void aDebtorIsRemindedOnceAWeekAndNotOfADueThatLiesAhead() {
        team.fine(kai, 1250);
        owner.call(DueRoutes.ADD, new NewDue("Fahrt", 9000, List.of(kai), null, today.plusDays(7)));
        var reminder = new NewReminders(List.of(kai), true);

        assertThat(owner.call(PlayerRoutes.REMIND, reminder).items())
                .singleElement()
                .extracting(Debtor::text)
                .asString()
                .contains("12,50", "DE87 1234");
        assertThat(owner.call(PlayerRoutes.REMIND, reminder).items()).isEmpty();
        assertThat(owner.call(PlayerRoutes.DEBTORS).items())
                .singleElement()
                .extracting(Debtor::remindedAt)
                .isNotNull();
    }

    @Test
    void aLinkedDebtorGetsOneNoticeThoughRemindedTwice() {
        TestMember member = team.member("Kai");
        member.call(PlayerRoutes.CLAIM, new PlayerChoice(kai));
        team.fine(kai, 1250);

        owner.call(PlayerRoutes.REMIND, new NewReminders(List.of(kai), false));
        owner.call(PlayerRoutes.REMIND, new NewReminders(List.of(kai), false));

        assertThat(member.call(MemberRoutes.NOTICES, new NoticeQuery(null, null))
                        .items())
                .filteredOn(notice -> notice.kind().startsWith("DEBT_REMINDER"))
                .singleElement()
                .extracting(Notice::text)
                .asString()
                .contains("12,50", "DE87 1234");
    }

    @Test
    void namesakesAreToldApartAndLettersWithAStrokeSortWithTheirBase() {
        Stream.of("Tarek", "Łukasz", "Kai Lind").forEach(team::player);

        assertThat(team.players())
                .extracting(Player::label)
                .containsExactlyInAnyOrder("Kai Lind (1)", "Kai Lind (2)", "Łukasz", "Tarek")
                .endsWith("Łukasz", "Tarek");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aFineThatWasDeletedInCashboxIsNotOwedInEitherOrder(boolean olderFirst) {
        Upload.Part older = TestTeam.file(
                "alt.csv",
                FINES
                        + "01-02-2025;Kai Lind;Handy;;500;EUR;search_user: Alle\n02-02-2025;Kai Lind;Tunnel;;100;EUR;search_user: Alle\n");
        Upload.Part newer = TestTeam.file(
                "neu.csv",
                FINES
                        + "02-02-2025;Kai Lind;Tunnel;;100;EUR;search_user: Alle\n09-02-2025;Kai Lind;Tunnel;;100;EUR;search_user: Alle\n");

        team.load(olderFirst ? older : newer);
        team.load(olderFirst ? newer : older);

        assertThat(team.balances()).isEqualTo(Map.of("Kai Lind", -200L));
    }

    @Test
    void aNameInAFileIsAssignedToAPlayerAndRemembered() {
        String first = FINES + "01-02-2025;Kaiser;Handy;;500;EUR;search_user: Alle\n";
        var choices = new ImportChoices(null, null, List.of(new ImportChoices.NameChoice("Kaiser", kai)), null);

        team.load(TestTeam.file("a.csv", first), Upload.Part.json(ImportChoices.PART, choices));
        team.load(TestTeam.file("b.csv", first + "05-02-2025;Kaiser;Tunnel;;100;EUR;search_user: Alle\n"));

        assertThat(team.balances()).isEqualTo(Map.of("Kai Lind", -600L));
    }

    @Test
    void aTotalAndNotesBelowAListAreNoPlayers() {
        ImportResult result = team.load(
                TestTeam.file(
                        "liste.csv",
                        "Name;Anfangssaldo\nLea;-10,00\nOle;-4,50\nGesamt;-14,50\n\nStand: 1. März, bitte bis Ostern zahlen;\n"));

        assertThat(team.balances()).isEqualTo(Map.of("Kai Lind", 0L, "Lea", -1000L, "Ole", -450L));
        assertThat(result.warnings()).extracting(FileNote::cause).contains("LEFT_OUT");
    }
}
