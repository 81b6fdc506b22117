package de.lokaltreu.server.areas.cashbox;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import de.lokaltreu.api.cashbox.CashboxError;
import de.lokaltreu.api.cashbox.books.BookEntry;
import de.lokaltreu.api.cashbox.books.BookRoutes;
import de.lokaltreu.api.cashbox.books.CashSummary;
import de.lokaltreu.api.cashbox.books.EntryKind;
import de.lokaltreu.api.cashbox.books.EntryQuery;
import de.lokaltreu.api.cashbox.books.Euros;
import de.lokaltreu.api.cashbox.books.NewCharge;
import de.lokaltreu.api.cashbox.books.NewCorrection;
import de.lokaltreu.api.cashbox.books.NewPayment;
import de.lokaltreu.api.cashbox.books.NewReversal;
import de.lokaltreu.api.cashbox.books.NewTeamEntry;
import de.lokaltreu.api.cashbox.books.Place;
import de.lokaltreu.api.cashbox.books.Posting;
import de.lokaltreu.api.cashbox.books.Price;
import de.lokaltreu.api.cashbox.books.PriceDetails;
import de.lokaltreu.api.cashbox.books.Settled;
import de.lokaltreu.api.cashbox.dues.Due;
import de.lokaltreu.api.cashbox.dues.DueChange;
import de.lokaltreu.api.cashbox.dues.DueRoutes;
import de.lokaltreu.api.cashbox.dues.DueShares;
import de.lokaltreu.api.cashbox.dues.NewDue;
import de.lokaltreu.api.cashbox.dues.ShareChange;
import de.lokaltreu.api.cashbox.players.Player;
import de.lokaltreu.api.cashbox.players.PlayerDetails;
import de.lokaltreu.api.cashbox.players.PlayerRoutes;
import de.lokaltreu.api.cashbox.reports.SeasonFigures;
import de.lokaltreu.api.cashbox.reports.SeasonFile;
import de.lokaltreu.api.cashbox.reports.SeasonQuery;
import de.lokaltreu.api.cashbox.reports.SeasonRoutes;
import de.lokaltreu.api.cashbox.teams.TeamRoutes;
import de.lokaltreu.api.cashbox.teams.TeamSettings;
import de.lokaltreu.api.members.Notice;
import de.lokaltreu.api.wire.Binary;
import de.lokaltreu.api.wire.CoreError;
import de.lokaltreu.api.wire.None;
import de.lokaltreu.api.wire.Page;
import de.lokaltreu.server.kernel.transactions.Transactions;
import de.lokaltreu.server.testing.Race;
import de.lokaltreu.server.testing.TestClub;
import de.lokaltreu.server.testing.TestMember;
import de.lokaltreu.server.testing.TestPdf;
import de.lokaltreu.server.testing.TestServer;
import de.lokaltreu.server.testing.TestShop;
import de.lokaltreu.server.testing.TestTeam;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BooksTest {

    @AutoClose
    static final TestServer SERVER = TestServer.start();

    private static final NewReversal UNDO = new NewReversal(null);
    private static final LocalDate TODAY = LocalDate.of(2027, 3, 15);

    private TestTeam team;
    private TestShop owner;
    private UUID jonas;

    @BeforeEach
    void foundTeam() {
        SERVER.clock().freeze();
        SERVER.clock().set(TestClub.at(TODAY + "T00:30"));
        team = TestTeam.on(SERVER);
        owner = team.owner();
        jonas = team.player("Jonas");
    }

    private BookEntry fineOn(LocalDate day, int cents) {
        return owner.call(BookRoutes.CHARGE, new NewCharge(List.of(jonas), null, "Zu spät", cents, null, null, day))
                .entries()
                .get(0);
    }

    private Settled stateOf(BookEntry item) {
        return team.entries(item.playerId()).stream()
                .filter(entry -> entry.id().equals(item.id()))
                .findFirst()
                .orElseThrow()
                .settled();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1,50|150",
                "1.50|150",
                "1,5|150",
                "2 €|200",
                "€2|200",
                "-110,7|-11070",
                "1.234,56|123456",
                "1,234.56|123456",
                "1 234,5 EUR|123450",
                "5,-|500",
                ",5|50",
                "1.234|",
                "1,234|",
                "1,505|",
                "1e3|",
                "zwei|",
                "1 5|",
                "99999999|"
            })
    void anAmountIsReadAsPeopleTypeItOrNotAtAll(String typed, Integer cents) {
        assertThat(Euros.read(typed)).isEqualTo(cents == null ? OptionalInt.empty() : OptionalInt.of(cents));
    }

    @Test
    void aPaymentSettlesWhatItNamesThenTheOldestAndTheRestIsCreditForLaterItems() {
        BookEntry newer = fineOn(TODAY.minusDays(1), 300);
        BookEntry oldest = fineOn(TODAY.minusDays(9), 500);
        BookEntry named = team.fine(jonas, 200);

        owner.call(BookRoutes.PAY, new NewPayment(jonas, 350, null, null, null, List.of(named.id()), null, null));

        assertThat(named.day()).isEqualTo(TODAY);
        assertThat(Stream.of(named, oldest, newer).map(this::stateOf))
                .containsExactly(
                        new Settled(Settled.PaidState.PAID, 200, TODAY),
                        new Settled(Settled.PaidState.PARTLY_PAID, 150, TODAY),
                        new Settled(Settled.PaidState.OPEN, 0, null));
        assertThat(team.account(jonas).player())
                .returns(350L, Player::paidCents)
                .returns(650L, Player::unpaidCents);

        team.pay(jonas, 1000);
        assertThat(team.account(jonas).creditCents()).isEqualTo(350);
        assertThat(team.fine(jonas, 100).settled().state()).isEqualTo(Settled.PaidState.PAID);
    }

    @Test
    void aDrinkCostsWhatItDidOnItsDay() {
        Price beer = team.price(EntryKind.DRINK, "Bier", 150);
        List.of(170, 200)
                .forEach(cents -> owner.callOn(
                        beer.id(), BookRoutes.CHANGE_PRICE, new PriceDetails(EntryKind.DRINK, "Bier", cents)));

        assertThat(Stream.of(TODAY.minusDays(1), TODAY)
                        .map(day -> owner.call(
                                        BookRoutes.CHARGE,
                                        new NewCharge(List.of(jonas), beer.id(), null, null, 2, null, day))
                                .entries()
                                .get(0)
                                .balanceCents()))
                .containsExactly(-300, -400);
        assertThat(owner.refusal(
                        BookRoutes.CHARGE, new NewCharge(List.of(jonas), beer.id(), null, 1, null, null, null)))
                .isEqualTo(CoreError.INVALID_REQUEST);
        owner.callOn(beer.id(), BookRoutes.DELETE_PRICE);
        assertThat(owner.call(BookRoutes.PRICES).items()).isEmpty();
        assertThat(team.balances()).containsEntry("Jonas", -700L);
    }

    @Test
    void aMembersPaymentCountsOnceAnAdminConfirmsItUnlessTheTeamSaysOtherwise() {
        TestMember member = team.member("Jo");
        UUID waiting = member.call(BookRoutes.PAY, NewPayment.of(jonas, 500)).id();
        assertThat(team.summary()).returns(0L, CashSummary::cashCents).returns(1, CashSummary::pendingPayments);
        assertThat(owner.notices().get(0).text()).contains("5,00 €");
        assertThat(team.member("Fremd").refusalOn(waiting, BookRoutes.DISMISS, None.NONE))
                .isEqualTo(CashboxError.UNDO_NOT_ALLOWED);

        assertThat(Race.of(3, tap -> owner.refusalOn(waiting, BookRoutes.CONFIRM, None.NONE)))
                .containsExactlyInAnyOrder(null, CoreError.NOT_FOUND, CoreError.NOT_FOUND);
        owner.callOn(member.call(BookRoutes.PAY, NewPayment.of(jonas, 9900)).id(), BookRoutes.DISMISS);
        assertThat(member.notices()).extracting(Notice::kind).containsExactly("PAYMENT_REJECTED", "PAYMENT_CONFIRMED");

        owner.call(TeamRoutes.CHANGE, new TeamSettings(true, false, null, null));
        member.call(BookRoutes.PAY, NewPayment.of(jonas, 100));
        assertThat(member.refusal(
                        BookRoutes.PAY, new NewPayment(jonas, 100, null, null, team.player("Ich"), null, null, null)))
                .isEqualTo(CoreError.FORBIDDEN);
        assertThat(team.summary().cashCents()).isEqualTo(600);
        owner.call(TeamRoutes.CHANGE, new TeamSettings(false, false, null, null));
        assertThat(member.refusal(BookRoutes.CHARGE, TestTeam.fineOf(100, jonas)))
                .isEqualTo(CashboxError.BOOKING_IS_FOR_ADMINS);
    }

    @Test
    void aMemberUndoesTheirOwnForFiveMinutesAndTenUndosAtOnceReverseOnce() {
        TestMember member = team.member("Jo");
        UUID round = member.call(BookRoutes.CHARGE, TestTeam.fineOf(150, jonas, team.player("Finn")))
                .id();
        Posting late = member.call(BookRoutes.CHARGE, TestTeam.fineOf(700, jonas));
        assertThat(member.refusalOn(team.fine(jonas, 0).postingId(), BookRoutes.UNDO, UNDO))
                .isEqualTo(CashboxError.UNDO_NOT_ALLOWED);
        SERVER.clock().advance(Duration.ofMinutes(5));

        assertThat(Race.of(10, tap -> member.refusalOn(round, BookRoutes.UNDO, UNDO)))
                .filteredOn(Objects::nonNull)
                .hasSize(9)
                .containsOnly(CashboxError.ALREADY_REVERSED);

        assertThat(team.balances()).isEqualTo(Map.of("Jonas", -700L, "Finn", 0L));
        SERVER.clock().advance(Duration.ofSeconds(1));
        assertThat(member.refusalOn(late.id(), BookRoutes.UNDO, new NewReversal("Bitte")))
                .isEqualTo(CashboxError.UNDO_NOT_ALLOWED);
        assertThat(owner.refusalOn(late.id(), BookRoutes.UNDO, UNDO)).isEqualTo(CoreError.INVALID_REQUEST);
        BookEntry reversal = owner.callOn(
                        late.entries().get(0).id(), BookRoutes.REVERSE, new NewReversal("War pünktlich"))
                .entries()
                .get(0);
        assertThat(reversal)
                .returns("War pünktlich", BookEntry::reason)
                .returns(owner.accountId(), entry -> entry.bookedBy().id());
        assertThat(owner.refusalOn(reversal.id(), BookRoutes.REVERSE, new NewReversal("Doch")))
                .isEqualTo(CashboxError.ALREADY_REVERSED);
    }

    @Test
    void theDatabaseLetsNoEntryBeEditedOrDeleted() {
        team.fine(jonas, 500);
        Transactions transactions = SERVER.inside().transactions();

        assertThatThrownBy(() -> transactions.inTenant(
                        team.id(), work -> work.sql().execute("UPDATE cash_entries SET balance_cents = 0")))
                .hasMessageContaining("permission denied");
        assertThatThrownBy(() ->
                        transactions.inTenant(team.id(), work -> work.sql().execute("DELETE FROM cash_players")))
                .hasMessageContaining("append-only");
    }

    @Test
    void aDueGoesToActivePlayersButTheExemptAndArchivingForgivesNothing() {
        UUID finn = team.player("Finn");
        owner.call(PlayerRoutes.ADD, new PlayerDetails("Ehemalig", null, null, null, null, false, null));

        DueShares due = owner.call(DueRoutes.ADD, new NewDue("Saison", 5000, null, List.of(finn), null));

        assertThat(due.shares())
                .extracting(share -> share.playerName() + " " + share.exempt())
                .containsExactly("Finn true", "Jonas false");
        UUID id = due.due().id();
        IntStream.range(0, 2).forEach(again -> owner.callOn(id, DueRoutes.SET_SHARE, new ShareChange(finn, false)));
        owner.callOn(id, DueRoutes.SET_SHARE, new ShareChange(jonas, true));
        owner.callOn(id, DueRoutes.CHANGE, new DueChange("Saison 26/27", true));
        assertThat(owner.call(DueRoutes.LIST).items()).containsExactly(new Due(id, "Saison 26/27", 5000, TODAY, true));
        assertThat(team.balances()).isEqualTo(Map.of("Jonas", 0L, "Finn", -5000L, "Ehemalig", 0L));
    }

    @Test
    void tinAndBankEachKeepTheirTotalAndTheReportsSayTheSame() throws IOException {
        List.of(
                        new NewTeamEntry(EntryKind.OPENING, 999, Place.TIN, null, null),
                        new NewTeamEntry(EntryKind.OPENING, 2000, Place.TIN, null, null),
                        new NewTeamEntry(EntryKind.INCOME, 10_000, Place.BANK, "Spende", TODAY.minusMonths(2)),
                        new NewTeamEntry(EntryKind.MOVE, 3000, Place.BANK, null, null),
                        new NewTeamEntry(EntryKind.EXPENSE, 1250, Place.TIN, "=Grillkohle", null))
                .forEach(entry -> owner.call(BookRoutes.BOOK_FOR_TEAM, entry));
        team.fine(jonas, 500);
        team.pay(jonas, 800);
        owner.call(BookRoutes.CORRECT, new NewCorrection(jonas, -100, Place.TIN, "Zurückgezahlt", null));

        assertThat(team.summary())
                .isEqualTo(new CashSummary(
                        11_450, 0, 200, new CashSummary.Holding(2000, 4450), new CashSummary.Holding(0, 7000), 0));
        assertThat(owner.call(SeasonRoutes.FIGURES, new SeasonQuery(null, null)).months())
                .containsExactly(
                        new SeasonFigures.MonthSums(LocalDate.of(2027, 1, 1), 0, 0, 0, 0, 10_000, 0, 10_000, 0),
                        new SeasonFigures.MonthSums(LocalDate.of(2027, 2, 1), 0, 0, 0, 0, 0, 0, 0, 0),
                        new SeasonFigures.MonthSums(LocalDate.of(2027, 3, 1), 500, 0, 0, 800, 0, 1250, 800, 1350));
        assertThat(new String(report(SeasonFile.FileFormat.CSV), UTF_8))
                .contains(
                        "15.03.2027;Ausgabe;;'=Grillkohle;0,00;Kasse;-12,50",
                        "Jonas;Zu spät;-5,00;;0,00;bezahlt am 15.03.2027")
                .doesNotContain("Spende");
        var pdf = new TestPdf(new Binary("application/pdf", report(SeasonFile.FileFormat.PDF)));
        pdf.keepPicture("season-report");
        try (var workbook = new ReadableWorkbook(new ByteArrayInputStream(report(SeasonFile.FileFormat.XLSX)))) {
            assertThat(pdf.text())
                    .contains(
                            "Kassenbericht SV Grün-Weiß",
                            "Zusammen 120,00 8,00 -13,50 0,00 114,50",
                            "Jonas 0,00 -5,00 8,00 -1,00 2,00",
                            "3 15.03.2027 Ausgabe (Kasse), =Grillkohle -12,50 107,50");
            assertThat(workbook.getFirstSheet().read().get(3).getCell(5).asNumber())
                    .isEqualByComparingTo("114.50");
        }
        for (SeasonFile.FileFormat format : SeasonFile.FileFormat.values()) {
            assertThat(owner.callOn(jonas, SeasonRoutes.STATEMENT, new SeasonFile(format, null, null))
                            .bytes())
                    .isNotEmpty();
        }
    }

    private byte[] report(SeasonFile.FileFormat format) {
        return owner.call(SeasonRoutes.REPORT, new SeasonFile(format, TODAY.withDayOfMonth(1), null))
                .bytes();
    }

    @Test
    void entriesComeInPagesAndFiltered() {
        UUID[] squad = Stream.concat(
                        Stream.of(jonas), IntStream.range(0, 9).mapToObj(number -> team.player("Nr. " + number)))
                .toArray(UUID[]::new);
        IntStream.range(0, 11)
                .forEach(days -> owner.call(
                        BookRoutes.CHARGE,
                        new NewCharge(List.of(squad), null, "Runde " + days, 100, null, null, TODAY.minusDays(days))));

        Page<BookEntry> first = owner.call(BookRoutes.ENTRIES, EntryQuery.of(null));

        assertThat(owner.call(BookRoutes.ENTRIES, new EntryQuery(first.next(), null, null, null, null, null, null))
                        .items())
                .hasSize(10)
                .extracting(BookEntry::reason)
                .containsOnly("Runde 10");
        assertThat(owner.call(
                                BookRoutes.ENTRIES,
                                new EntryQuery(null, jonas, EntryKind.FINE, null, null, TODAY.minusDays(1), "RUNDE 1"))
                        .items())
                .extracting(BookEntry::reason)
                .containsExactly("Runde 1", "Runde 10");
    }
}
