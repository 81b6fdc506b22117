package de.lokaltreu.server.areas.cashbox.reports;

import static de.lokaltreu.server.areas.cashbox.reports.ReportTexts.DAY;
import static de.lokaltreu.server.areas.cashbox.reports.ReportTexts.kind;
import static de.lokaltreu.server.areas.cashbox.reports.ReportTexts.sheet;
import static de.lokaltreu.server.areas.cashbox.reports.ReportTexts.text;
import static de.lokaltreu.server.schema.Tables.CASH_ENTRIES;
import static java.util.Objects.requireNonNullElse;

import de.lokaltreu.api.cashbox.CashboxAuditAction;
import de.lokaltreu.api.cashbox.books.BookEntry;
import de.lokaltreu.api.cashbox.books.Euros;
import de.lokaltreu.api.cashbox.books.Settled;
import de.lokaltreu.api.cashbox.reports.SeasonFile;
import de.lokaltreu.api.cashbox.reports.SeasonQuery;
import de.lokaltreu.server.areas.cashbox.books.ClosedSeasons;
import de.lokaltreu.server.areas.cashbox.books.EntryList;
import de.lokaltreu.server.areas.cashbox.players.Players;
import de.lokaltreu.server.kernel.db.StreamedList;
import de.lokaltreu.server.kernel.files.CsvFile;
import de.lokaltreu.server.kernel.files.DataTable;
import de.lokaltreu.server.kernel.files.PdfTables;
import de.lokaltreu.server.kernel.files.StreamedFile;
import de.lokaltreu.server.kernel.files.XlsxFile;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Stream;
import org.jooq.Condition;
import org.jooq.impl.DSL;

/** The season's report and a player's statement as files. */
public final class SeasonFiles {

    private final UnitOfWork work;
    private final SeasonFile wanted;
    private final ReportTables tables;
    private final Condition during;

    public SeasonFiles(UnitOfWork work, SeasonFile wanted) {
        this.work = work;
        this.wanted = wanted;
        this.during = EntryList.within(wanted.from(), wanted.to());
        this.tables = new ReportTables(work, new SeasonQuery(wanted.from(), wanted.to()));
    }

    /** On paper it has the entries that moved money, and not each drink. */
    public StreamedFile report() {
        work.audit(CashboxAuditAction.BOOKS_EXPORTED, null);
        return switch (wanted.format()) {
            case CSV -> CsvFile.of(entries(during));
            case XLSX ->
                XlsxFile.of(List.of(
                        tables.cash(),
                        tables.players(DSL.noCondition()),
                        tables.reasons(),
                        entries(during),
                        tables.income(),
                        tables.expenses(),
                        tables.debtors(),
                        tables.cashBook(false)));
            case PDF ->
                StreamedFile.of(PdfTables.of(
                        text("report") + " " + work.tenant().getName(),
                        season() + period(),
                        List.of(
                                tables.cash(),
                                tables.income(),
                                tables.expenses(),
                                tables.debtors(),
                                tables.players(DSL.noCondition()),
                                tables.reasons(),
                                tables.cashBook(true)),
                        List.of(text("sign.treasurer"), text("sign.auditor"), text("sign.auditor"))));
        };
    }

    public StreamedFile statement(UUID playerId) {
        String name = Players.get(work, playerId).getName();
        Condition own = CASH_ENTRIES.PLAYER_ID.eq(playerId);
        work.audit(CashboxAuditAction.BOOKS_EXPORTED, playerId);
        return switch (wanted.format()) {
            case CSV -> CsvFile.of(entries(during.and(own)));
            case XLSX -> XlsxFile.of(List.of(entries(during.and(own)), tables.players(own)));
            case PDF ->
                pdf(
                        text("statement") + " " + name,
                        work.tenant().getName() + ", " + period(),
                        List.of(
                                tables.players(own),
                                sheet(
                                        "entries",
                                        printable(during.and(own))
                                                .map(entry -> List.of(
                                                        entry.day(),
                                                        kind(entry),
                                                        reason(entry),
                                                        state(entry),
                                                        Euros.of(entry.balanceCents()))),
                                        "day",
                                        "kind",
                                        "reason",
                                        "state",
                                        "amount")));
        };
    }

    private static StreamedFile pdf(String title, String subtitle, List<DataTable> sheets) {
        return StreamedFile.of(PdfTables.of(title, subtitle, sheets, List.of()));
    }

    private Stream<BookEntry> printable(Condition which) {
        PdfTables.requireRoomFor(work.sql().fetchCount(CASH_ENTRIES, which));
        return EntryList.all(work, which).stream();
    }

    /** Where the days are those of a closed season. */
    private String season() {
        return ClosedSeasons.closed(work).stream()
                .filter(season -> Objects.equals(season.firstDay(), wanted.from())
                        && season.lastDay().equals(wanted.to()))
                .findFirst()
                .map(season ->
                        text("closed")
                                        .formatted(
                                                season.name(),
                                                DAY.format(season.closedAt().atZone(work.zone()))) + " ")
                .orElse("");
    }

    private DataTable entries(Condition which) {
        List<BookEntry> entries = EntryList.streamed(work, which);
        List<List<Object>> rows = new StreamedList<>(() -> entries.stream()
                .map(entry -> List.of(
                        entry.day(),
                        kind(entry),
                        requireNonNullElse(entry.playerName(), ""),
                        reason(entry),
                        Euros.of(entry.balanceCents()),
                        entry.place() == null ? "" : text("place." + entry.place()),
                        Euros.of(entry.beforeOpening() ? 0 : entry.cashCents()),
                        entry.beforeOpening()
                                ? text("beforeOpening").formatted(Euros.german(entry.cashCents()))
                                : state(entry),
                        entry.bookedBy() == null ? "" : entry.bookedBy().displayName())));
        return sheet(
                "entries", rows, "day", "kind", "player", "reason", "balance", "place", "money", "state", "bookedBy");
    }

    private static String reason(BookEntry entry) {
        return (entry.quantity() > 1 ? entry.quantity() + " × " : "") + entry.reason();
    }

    private static String state(BookEntry entry) {
        Settled settled = entry.settled();
        if (settled == null) {
            return entry.reversed() ? text("reversed") : "";
        }
        return settled.paidOn() == null
                ? text("state." + settled.state())
                : text("state." + settled.state() + ".on")
                        .formatted(Euros.german(settled.paidCents()), DAY.format(settled.paidOn()));
    }

    private String period() {
        String end = DAY.format(requireNonNullElse(wanted.to(), work.today()));
        return wanted.from() == null
                ? text("until").formatted(end)
                : text("period").formatted(DAY.format(wanted.from()), end);
    }
}
