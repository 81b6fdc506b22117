package de.lokaltreu.server.areas.cashbox.bank;

import static de.lokaltreu.server.schema.Tables.CASH_BANK_ROWS;
import static de.lokaltreu.server.schema.Tables.CASH_ENTRIES;
import static de.lokaltreu.server.schema.Tables.CASH_PENDING_PAYMENTS;
import static de.lokaltreu.server.schema.Tables.CASH_PLAYERS;

import de.lokaltreu.api.cashbox.books.EntryKind;
import de.lokaltreu.api.cashbox.books.Place;
import de.lokaltreu.api.cashbox.imports.BankDecision;
import de.lokaltreu.api.cashbox.imports.BankRow;
import de.lokaltreu.api.cashbox.imports.RecordedEntry;
import de.lokaltreu.server.areas.cashbox.books.EntryList;
import de.lokaltreu.server.areas.cashbox.books.Ledger;
import de.lokaltreu.server.areas.cashbox.books.Openings;
import de.lokaltreu.server.areas.cashbox.players.PlayerLabels;
import de.lokaltreu.server.areas.cashbox.reading.Spelling;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import de.lokaltreu.server.schema.tables.records.CashBankRowsRecord;
import de.lokaltreu.server.schema.tables.records.CashPlayersRecord;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jooq.impl.DSL;
import org.jspecify.annotations.Nullable;

/** Proposes what bank rows are: something that is recorded already, or else a player's payment, by reference and then by name. */
final class BankRowMatcher {

    private static final int MOST_DAYS_APART = 10;
    private static final int MOST_OFFERED = 50;

    /** An entry in the bank that no row stands for yet, or a payment into it that waits. */
    record Recorded(UUID id, @Nullable UUID playerId, int cents, LocalDate day, String reason, boolean waiting) {
        long daysFrom(CashBankRowsRecord row) {
            return Math.abs(ChronoUnit.DAYS.between(day, row.getDay()));
        }
    }

    private record Candidate(CashPlayersRecord player, String reference, List<String> words) {}

    private record Found(CashPlayersRecord player, BankRow.Basis basis) {}

    private final List<Candidate> players;
    private final Map<UUID, String> names;
    private final Openings openings;
    /** As they would be once the rows so far are confirmed. */
    private final Map<UUID, Long> balances;

    private final Map<Integer, List<Recorded>> freeByAmount;

    BankRowMatcher(UnitOfWork work) {
        players = work.sql()
                .fetch(CASH_PLAYERS)
                .map(player -> new Candidate(
                        player,
                        Spelling.plain(player.getReference()),
                        List.of(Spelling.plain(player.getName()).split(" ", -1))));
        names = PlayerLabels.of(work);
        openings = Openings.of(work);
        balances = new HashMap<>(EntryList.balances(work, DSL.noCondition()));
        freeByAmount = recorded(work).stream()
                .collect(Collectors.groupingBy(Recorded::cents, Collectors.toCollection(ArrayList::new)));
    }

    static List<Recorded> recorded(UnitOfWork work) {
        work.planEachQuery();
        Place bank = Place.BANK;
        Stream<Recorded> waiting =
                work.sql().fetch(CASH_PENDING_PAYMENTS, CASH_PENDING_PAYMENTS.PLACE.eq(bank)).stream()
                        .map(payment -> new Recorded(
                                payment.getId(),
                                payment.getPlayerId(),
                                payment.getCents(),
                                payment.getDay(),
                                payment.getReason(),
                                true));
        Stream<Recorded> booked = work
                .sql()
                .fetch(
                        CASH_ENTRIES,
                        CASH_ENTRIES.PLACE.eq(bank),
                        CASH_ENTRIES.KIND.ne(EntryKind.OPENING),
                        CASH_ENTRIES.BANK_ROW_ID.isNull(),
                        Ledger.COUNTS,
                        DSL.notExists(DSL.selectOne()
                                .from(CASH_BANK_ROWS)
                                .where(CASH_BANK_ROWS.ENTRY_ID.eq(CASH_ENTRIES.ID))))
                .stream()
                .map(entry -> new Recorded(
                        entry.getId(),
                        entry.getPlayerId(),
                        entry.getCashCents(),
                        Ledger.dayConcerned(entry),
                        entry.getReason(),
                        false));
        return Stream.concat(waiting, booked).toList();
    }

    /** Rows that name a player choose first, so that a stranger's row of the same amount takes nobody's payment. */
    List<BankRow> propose(List<CashBankRowsRecord> rows) {
        List<Optional<Found>> payers = rows.stream().map(this::payer).toList();
        BankRow[] proposed = new BankRow[rows.size()];
        IntStream.range(0, rows.size())
                .boxed()
                .sorted(Comparator.comparing(each -> payers.get(each).isEmpty()))
                .forEachOrdered(each -> proposed[each] = propose(rows.get(each), payers.get(each)));
        return List.of(proposed);
    }

    /** For the treasurer to choose from, whoever the row names and however late it comes. */
    List<RecordedEntry> recordedFor(CashBankRowsRecord row) {
        return freeByAmount.getOrDefault(row.getCents(), List.of()).stream()
                .sorted(Comparator.comparingLong(each -> each.daysFrom(row)))
                .limit(MOST_OFFERED)
                .map(each -> new RecordedEntry(each.id(), each.day(), names.get(each.playerId()), each.reason()))
                .toList();
    }

    private BankRow propose(CashBankRowsRecord row, Optional<Found> payer) {
        Optional<Recorded> recorded =
                take(row, payer.map(found -> found.player().getId()));
        if (recorded.isPresent()) {
            return describe(
                    row,
                    new BankDecision(
                            BankDecision.Meaning.RECORDED, recorded.get().id()),
                    BankRow.Basis.RECORDED,
                    recorded.get().playerId());
        }
        return payer.filter(found -> row.getCents() > 0)
                .map(found -> describe(
                        row,
                        new BankDecision(
                                BankDecision.Meaning.PAYMENT, found.player().getId()),
                        found.basis(),
                        found.player().getId()))
                .orElseGet(() -> describe(row, null, null, null));
    }

    /** The nearest in time. Where the row names nobody, only if all that fit are one player's or the team's. */
    private Optional<Recorded> take(CashBankRowsRecord row, Optional<UUID> payer) {
        List<Recorded> free = freeByAmount.getOrDefault(row.getCents(), new ArrayList<>());
        List<Recorded> fitting = free.stream()
                .filter(each -> each.daysFrom(row) <= MOST_DAYS_APART)
                .filter(each -> payer.isEmpty()
                        || payer.get().equals(each.playerId())
                        || (each.playerId() == null && row.getCents() < 0))
                .toList();
        Optional<Recorded> nearest =
                fitting.stream().map(Recorded::playerId).distinct().count() > 1
                        ? Optional.empty()
                        : fitting.stream().min(Comparator.comparingLong(each -> each.daysFrom(row)));
        nearest.ifPresent(free::remove);
        return nearest;
    }

    /** A name in the purpose comes before the payer's, since parents and friends pay for others. */
    private Optional<Found> payer(CashBankRowsRecord row) {
        String purpose = Spelling.plain(row.getPurpose());
        String unbroken = purpose.replace(" ", "");
        return only(players.stream().filter(each -> unbroken.contains(each.reference())), BankRow.Basis.REFERENCE)
                .or(() -> named(purpose))
                .or(() -> named(Spelling.plain(row.getName())));
    }

    private Optional<Found> named(String text) {
        List<String> pieces = List.of(text.split(" ", -1));
        Set<String> words = new HashSet<>(pieces);
        // A bank breaks its lines in the middle of a word.
        IntStream.range(1, pieces.size()).forEach(each -> words.add(pieces.get(each - 1) + pieces.get(each)));
        return text.isEmpty()
                ? Optional.empty()
                : only(players.stream().filter(each -> words.containsAll(each.words())), BankRow.Basis.NAME);
    }

    private static Optional<Found> only(Stream<Candidate> fitting, BankRow.Basis basis) {
        List<Candidate> all = fitting.toList();
        return all.size() == 1 ? Optional.of(new Found(all.get(0).player(), basis)) : Optional.empty();
    }

    private BankRow describe(
            CashBankRowsRecord row,
            @Nullable BankDecision proposal,
            BankRow.@Nullable Basis basis,
            @Nullable UUID playerId) {
        long owed = Math.max(0, -balances.getOrDefault(playerId, 0L));
        boolean doubtful = basis == BankRow.Basis.NAME && row.getCents() > owed;
        if (playerId != null && basis != BankRow.Basis.RECORDED && !doubtful) {
            balances.merge(playerId, (long) row.getCents(), Long::sum);
        }
        return new BankRow(
                row.getId(),
                row.getDay(),
                row.getCents(),
                row.getName(),
                row.getPurpose(),
                proposal,
                basis,
                names.get(playerId),
                doubtful ? owed : null,
                openings.hold(Place.BANK, row.getDay()));
    }
}
