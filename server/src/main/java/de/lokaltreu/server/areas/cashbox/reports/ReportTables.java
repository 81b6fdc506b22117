package de.lokaltreu.server.areas.cashbox.reports;

import static de.lokaltreu.server.areas.cashbox.reports.ReportTexts.DAY;
import static de.lokaltreu.server.areas.cashbox.reports.ReportTexts.kind;
import static de.lokaltreu.server.areas.cashbox.reports.ReportTexts.sheet;
import static de.lokaltreu.server.areas.cashbox.reports.ReportTexts.text;
import static de.lokaltreu.server.schema.Tables.CASH_ENTRIES;

import de.lokaltreu.api.cashbox.books.BookEntry;
import de.lokaltreu.api.cashbox.books.EntryKind;
import de.lokaltreu.api.cashbox.books.Euros;
import de.lokaltreu.api.cashbox.books.Place;
import de.lokaltreu.api.cashbox.reports.SeasonQuery;
import de.lokaltreu.server.areas.cashbox.books.EntryList;
import de.lokaltreu.server.areas.cashbox.books.Ledger;
import de.lokaltreu.server.areas.cashbox.books.Openings;
import de.lokaltreu.server.areas.cashbox.players.PlayerLabels;
import de.lokaltreu.server.kernel.db.StreamedList;
import de.lokaltreu.server.kernel.files.DataTable;
import de.lokaltreu.server.kernel.files.PdfTables;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import de.lokaltreu.server.platform.members.NameOrder;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jooq.Condition;
import org.jooq.impl.DSL;
import org.jspecify.annotations.Nullable;

/** The tables of a period's report. In each, the start and the changes add up to the end. */
final class ReportTables {
    private static final Condition OPENING = CASH_ENTRIES.KIND.eq(EntryKind.OPENING);

    private final UnitOfWork work;
    private final SeasonQuery period;
    private final Condition before;
    private final Condition during;

    ReportTables(UnitOfWork work, SeasonQuery period) {
        this.work = work;
        this.period = period;
        during = EntryList.within(period.from(), period.to()).and(Ledger.IN_PERIODS);
        before = period.from() == null ? DSL.falseCondition() : CASH_ENTRIES.DAY.lt(period.from());
    }

    DataTable cash() {
        Stream<List<?>> places =
                Stream.of(Place.values()).map(place -> cashRow("place." + place, CASH_ENTRIES.PLACE.eq(place)));
        return sheet(
                "cash",
                Stream.concat(places, Stream.of(cashRow("together", DSL.noCondition()))),
                "place",
                "start",
                "in",
                "out",
                "moved",
                "end");
    }

    private List<?> cashRow(String label, Condition place) {
        return row(
                text(label),
                start(place),
                EntryList.cash(work, DSL.and(place, during, SeasonSums.MONEY_IN)),
                EntryList.cash(work, DSL.and(place, during, SeasonSums.MONEY_OUT)),
                EntryList.cash(work, DSL.and(place, during, CASH_ENTRIES.KIND.eq(EntryKind.MOVE))));
    }

    /** An opening balance is part of the start, whatever its day. */
    private long start(Condition place) {
        return EntryList.cash(work, place.and(before.or(during.and(OPENING))));
    }

    DataTable income() {
        return bySource("income", SeasonSums.MONEY_IN);
    }

    DataTable expenses() {
        return bySource("expenses", SeasonSums.MONEY_OUT);
    }

    private DataTable bySource(String name, Condition flow) {
        Condition imported = CASH_ENTRIES.IMPORT_ID.isNotNull();
        Map<String, Condition> sources = new LinkedHashMap<>();
        sources.put(name + ".players", CASH_ENTRIES.PLAYER_ID.isNotNull());
        sources.put(name + ".team", CASH_ENTRIES.PLAYER_ID.isNull().andNot(imported));
        sources.put("imported", CASH_ENTRIES.PLAYER_ID.isNull().and(imported));
        sources.put("together", DSL.noCondition());
        List<List<Object>> rows = new ArrayList<>();
        sources.forEach((key, source) -> {
            long cents = EntryList.cash(work, DSL.and(during, flow, source));
            if (cents != 0 || key.equals("together")) {
                rows.add(List.of(text(key), Euros.of(cents)));
            }
        });
        return sheet(name, rows, "kind", "sum");
    }

    DataTable players(Condition whose) {
        List<Map<UUID, Long>> columns = Stream.of(
                        before,
                        during.and(SeasonSums.CHARGED),
                        during.and(SeasonSums.PAID),
                        during.andNot(SeasonSums.CHARGED).andNot(SeasonSums.PAID))
                .map(part -> EntryList.balances(work, whose.and(part)))
                .toList();
        List<List<?>> rows = new ArrayList<>();
        for (Map.Entry<UUID, String> player : byName()) {
            long[] sums = columns.stream()
                    .mapToLong(column -> column.getOrDefault(player.getKey(), 0L))
                    .toArray();
            if (LongStream.of(sums).anyMatch(cents -> cents != 0)) {
                rows.add(row(player.getValue(), sums));
            }
        }
        if (rows.size() > 1) {
            rows.add(row(
                    text("together"),
                    columns.stream()
                            .mapToLong(column -> column.values().stream()
                                    .mapToLong(Long::longValue)
                                    .sum())
                            .toArray()));
        }
        return sheet("balances", rows.stream(), "player", "start", "charged", "paid", "other", "end");
    }

    DataTable debtors() {
        Map<UUID, Long> balances = EntryList.balances(work, EntryList.within(null, period.to()));
        Stream<List<?>> owing = byName().stream()
                .filter(player -> balances.getOrDefault(player.getKey(), 0L) < 0)
                .map(player -> List.of(player.getValue(), Euros.of(-balances.getOrDefault(player.getKey(), 0L))));
        return sheet(
                "debtors",
                Stream.concat(owing, Stream.of(List.of(text("together"), Euros.of(EntryList.owed(balances.values()))))),
                "player",
                "owes");
    }

    DataTable reasons() {
        return sheet(
                "reasons",
                SeasonSums.of(work, period).reasons().stream()
                        .map(sum ->
                                List.of(sum.reason(), text("kind." + sum.kind()), sum.count(), Euros.of(sum.cents()))),
                "reason",
                "kind",
                "count",
                "sum");
    }

    /** Numbered, with the money in tin and bank together after each entry. A mistake that was reversed in its season is left out. */
    DataTable cashBook(boolean onPaper) {
        Condition which = DSL.and(
                during,
                CASH_ENTRIES.PLACE.isNotNull(),
                OPENING.not(),
                Openings.of(work).countsInCash());
        if (onPaper) {
            PdfTables.requireRoomFor(work.sql().fetchCount(CASH_ENTRIES, which));
        }
        long start = start(DSL.noCondition());
        List<BookEntry> entries = EntryList.streamed(work, which);
        List<List<Object>> rows = new StreamedList<>(() -> {
            var number = new AtomicInteger();
            var balance = new AtomicLong(start);
            return Stream.concat(
                    Stream.of(List.<Object>of("", "", text("start"), "", "", Euros.of(start))),
                    entries.stream()
                            .map(entry -> cashBookRow(
                                    number.incrementAndGet(), entry, balance.addAndGet(entry.cashCents()))));
        });
        return sheet(
                "cashBook", onPaper ? rows.stream().toList() : rows, "number", "day", "reason", "in", "out", "running");
    }

    private static List<Object> cashBookRow(int number, BookEntry entry, long balance) {
        String fromBank = entry.playerId() == null ? "" : joined(": ", entry.payer(), entry.purpose());
        String words = joined(
                ", ",
                kind(entry) + " (" + text("place." + entry.place()) + ")",
                joined(": ", entry.playerName(), entry.reason()),
                fromBank,
                entry.originDay() == null ? "" : text("origin").formatted(DAY.format(entry.originDay())));
        if (entry.kind() == EntryKind.MOVE) {
            return List.of(
                    number, entry.day(), words + ", " + Euros.german(entry.cashCents()), "", "", Euros.of(balance));
        }
        boolean out = entry.kind() == EntryKind.EXPENSE || entry.kind() == EntryKind.PAYOUT;
        return List.of(
                number,
                entry.day(),
                words,
                out ? "" : Euros.of(entry.cashCents()),
                out ? Euros.of(entry.cashCents()) : "",
                Euros.of(balance));
    }

    private static String joined(String between, @Nullable String... parts) {
        return Stream.of(parts).filter(part -> part != null && !part.isEmpty()).collect(Collectors.joining(between));
    }

    private List<Map.Entry<UUID, String>> byName() {
        return PlayerLabels.of(work).entrySet().stream()
                .sorted(NameOrder.by(Map.Entry::getValue))
                .toList();
    }

    /** With the sum as its last cell. */
    private static List<?> row(String label, long... cents) {
        return Stream.<Object>concat(
                        Stream.of(label),
                        LongStream.concat(
                                        LongStream.of(cents),
                                        LongStream.of(LongStream.of(cents).sum()))
                                .mapToObj(Euros::of))
                .toList();
    }
}
