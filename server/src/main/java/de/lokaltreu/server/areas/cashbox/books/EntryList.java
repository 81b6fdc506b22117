package de.lokaltreu.server.areas.cashbox.books;

import static de.lokaltreu.server.schema.Tables.CASH_BANK_ROWS;
import static de.lokaltreu.server.schema.Tables.CASH_ENTRIES;
import static de.lokaltreu.server.schema.Tables.CASH_PENDING_PAYMENTS;

import de.lokaltreu.api.cashbox.books.BookEntry;
import de.lokaltreu.api.cashbox.books.CashSummary;
import de.lokaltreu.api.cashbox.books.EntryKind;
import de.lokaltreu.api.cashbox.books.EntryQuery;
import de.lokaltreu.api.cashbox.books.Place;
import de.lokaltreu.api.wire.Expectation;
import de.lokaltreu.api.wire.Page;
import de.lokaltreu.server.areas.cashbox.players.PlayerLabels;
import de.lokaltreu.server.areas.cashbox.teams.CurrentTeam;
import de.lokaltreu.server.kernel.db.StreamedList;
import de.lokaltreu.server.kernel.errors.Refusal;
import de.lokaltreu.server.kernel.routing.PageCursor;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import de.lokaltreu.server.platform.members.MemberNames;
import de.lokaltreu.server.platform.members.NameSearch;
import de.lokaltreu.server.platform.members.TypedText;
import de.lokaltreu.server.schema.tables.records.CashBankRowsRecord;
import de.lokaltreu.server.schema.tables.records.CashEntriesRecord;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jooq.Condition;
import org.jooq.Field;
import org.jooq.impl.DSL;
import org.jspecify.annotations.Nullable;

/** Reads the books. */
public final class EntryList {

    private static final Field<Instant> START_OF_DAY =
            DSL.field("timezone('UTC', {0}::timestamp)", CASH_ENTRIES.BOOKED_AT.getDataType(), CASH_ENTRIES.DAY);

    private EntryList() {}

    static Page<BookEntry> page(UnitOfWork work, EntryQuery query) {
        work.planEachQuery();
        Condition wanted = DSL.and(
                within(query.from(), query.to()),
                PageCursor.after(query.cursor(), START_OF_DAY, CASH_ENTRIES.ID),
                query.playerId() == null ? DSL.noCondition() : CASH_ENTRIES.PLAYER_ID.eq(query.playerId()),
                query.kind() == null ? DSL.noCondition() : CASH_ENTRIES.KIND.eq(query.kind()),
                query.place() == null ? DSL.noCondition() : CASH_ENTRIES.PLACE.eq(query.place()),
                query.search() == null ? DSL.noCondition() : NameSearch.finds(CASH_ENTRIES.REASON, query.search()));
        Page<CashEntriesRecord> rows = PageCursor.page(
                work.sql()
                        .selectFrom(CASH_ENTRIES)
                        .where(wanted)
                        .orderBy(CASH_ENTRIES.DAY.desc(), CASH_ENTRIES.ID.desc())
                        .limit(PageCursor.PAGE_SIZE + 1)
                        .fetch(),
                row -> new PageCursor(row.getDay().atStartOfDay(ZoneOffset.UTC).toInstant(), row.getId()));
        return new Page<>(describe(work, rows.items()), rows.next());
    }

    /** The oldest first. */
    public static List<BookEntry> all(UnitOfWork work, Condition wanted) {
        work.planEachQuery();
        return describe(
                work,
                work.sql()
                        .selectFrom(CASH_ENTRIES)
                        .where(wanted)
                        .orderBy(CASH_ENTRIES.DAY, CASH_ENTRIES.ID)
                        .fetch());
    }

    /** The same for a file or download, which may hold the books of many years. */
    public static List<BookEntry> streamed(UnitOfWork work, Condition wanted) {
        work.planEachQuery();
        Settlement settlement = Settlement.of(
                work,
                work.sql()
                        .selectDistinct(CASH_ENTRIES.PLAYER_ID)
                        .from(CASH_ENTRIES)
                        .where(wanted, CASH_ENTRIES.PLAYER_ID.isNotNull())
                        .fetch(CASH_ENTRIES.PLAYER_ID));
        return StreamedList.of(
                work.sql().selectFrom(CASH_ENTRIES).where(wanted).orderBy(CASH_ENTRIES.DAY, CASH_ENTRIES.ID),
                rows -> describe(work, rows, settlement));
    }

    public static Condition within(@Nullable LocalDate from, @Nullable LocalDate to) {
        if (from != null && to != null && to.isBefore(from)) {
            throw Refusal.invalid("to", Expectation.NOT_BEFORE_START);
        }
        return DSL.and(
                from == null ? DSL.noCondition() : CASH_ENTRIES.DAY.ge(from),
                to == null ? DSL.noCondition() : CASH_ENTRIES.DAY.le(to));
    }

    static CashSummary summary(UnitOfWork work) {
        Collection<Long> balances = balances(work, DSL.noCondition()).values();
        CashSummary.Holding tin = holding(work, Place.TIN, DSL.noCondition());
        CashSummary.Holding bank = holding(work, Place.BANK, DSL.noCondition());
        return new CashSummary(
                tin.totalCents() + bank.totalCents(),
                owed(balances),
                balances.stream().mapToLong(balance -> Math.max(0, balance)).sum(),
                tin,
                bank,
                work.sql().fetchCount(CASH_PENDING_PAYMENTS));
    }

    /** Players without such entries are absent. */
    public static Map<UUID, Long> balances(UnitOfWork work, Condition counted) {
        work.planEachQuery();
        Field<Long> balance = Ledger.sum(CASH_ENTRIES.BALANCE_CENTS, DSL.noCondition());
        return work.sql()
                .select(CASH_ENTRIES.PLAYER_ID, balance)
                .from(CASH_ENTRIES)
                .where(CASH_ENTRIES.PLAYER_ID.isNotNull(), counted)
                .groupBy(CASH_ENTRIES.PLAYER_ID)
                .fetchMap(CASH_ENTRIES.PLAYER_ID, balance);
    }

    public static long owed(Collection<Long> balances) {
        return balances.stream().mapToLong(balance -> Math.max(0, -balance)).sum();
    }

    public static long cash(UnitOfWork work, Condition counted) {
        return work.sql()
                .select(Ledger.sum(CASH_ENTRIES.CASH_CENTS, DSL.noCondition()))
                .from(CASH_ENTRIES)
                .where(counted, Openings.of(work).countsInCash())
                .fetchSingle()
                .value1();
    }

    public static CashSummary.Holding holding(UnitOfWork work, Place place, Condition counted) {
        return work.sql()
                .select(
                        Ledger.sum(CASH_ENTRIES.CASH_CENTS, CASH_ENTRIES.KIND.eq(EntryKind.OPENING)),
                        Ledger.sum(CASH_ENTRIES.CASH_CENTS, DSL.noCondition()))
                .from(CASH_ENTRIES)
                .where(CASH_ENTRIES.PLACE.eq(place), counted, Openings.of(work).countsInCash())
                .fetchSingle(row -> new CashSummary.Holding(row.value1(), row.value2()));
    }

    private static List<BookEntry> describe(UnitOfWork work, List<CashEntriesRecord> rows) {
        Set<UUID> shown = rows.stream().map(CashEntriesRecord::getId).collect(Collectors.toSet());
        return describe(
                work,
                rows,
                Settlement.of(
                        work,
                        rows.stream()
                                .map(CashEntriesRecord::getPlayerId)
                                .filter(Objects::nonNull)
                                .collect(Collectors.toSet()),
                        shown::contains));
    }

    public static List<BookEntry> describe(UnitOfWork work, List<CashEntriesRecord> rows, Settlement settlement) {
        Map<UUID, String> players = PlayerLabels.of(work);
        MemberNames members = MemberNames.in(work, rows, CASH_ENTRIES.BOOKED_BY);
        Set<UUID> reversed = work.sql()
                .select(CASH_ENTRIES.REVERSES)
                .from(CASH_ENTRIES)
                .where(CASH_ENTRIES.REVERSES.eq(
                        DSL.any(rows.stream().map(CashEntriesRecord::getId).toArray(UUID[]::new))))
                .fetchSet(CASH_ENTRIES.REVERSES);
        Openings openings = Openings.of(work);
        Map<UUID, CashBankRowsRecord> bankRows = bankRowsOf(work, rows);
        return rows.stream()
                .map(row -> new BookEntry(
                        row.getId(),
                        row.getPostingId(),
                        row.getKind(),
                        row.getDay(),
                        row.getPlayerId(),
                        players.get(row.getPlayerId()),
                        row.getBalanceCents(),
                        row.getPlace(),
                        row.getCashCents(),
                        row.getReason(),
                        row.getQuantity(),
                        row.getReverses(),
                        reversed.contains(row.getId()),
                        settlement.stateOf(row.getId()),
                        members.find(row.getBookedBy()),
                        row.getBookedAt(),
                        row.getImportId() != null,
                        row.getOriginDay(),
                        openings.hold(row),
                        textOf(bankRows.get(row.getId()), CASH_BANK_ROWS.NAME),
                        textOf(bankRows.get(row.getId()), CASH_BANK_ROWS.PURPOSE)))
                .toList();
    }

    /** By entry, and for admins alone, since a payer may have written anything into the purpose. */
    private static Map<UUID, CashBankRowsRecord> bankRowsOf(UnitOfWork work, List<CashEntriesRecord> entries) {
        UUID[] inBank = entries.stream()
                .filter(entry -> entry.getPlace() == Place.BANK)
                .map(CashEntriesRecord::getId)
                .toArray(UUID[]::new);
        if (inBank.length == 0 || !CurrentTeam.actorIsAdmin(work)) {
            return new HashMap<>();
        }
        Map<UUID, CashBankRowsRecord> found = new HashMap<>(work.sql()
                .fetch(CASH_BANK_ROWS, CASH_BANK_ROWS.ENTRY_ID.eq(DSL.any(inBank)))
                .intoMap(CASH_BANK_ROWS.ENTRY_ID));
        work.sql()
                .select(CASH_ENTRIES.ID, CASH_BANK_ROWS)
                .from(CASH_ENTRIES)
                .join(CASH_BANK_ROWS)
                .on(CASH_BANK_ROWS.ID.eq(CASH_ENTRIES.BANK_ROW_ID))
                .where(CASH_ENTRIES.ID.eq(DSL.any(inBank)))
                .forEach(pair -> found.put(pair.value1(), pair.value2()));
        return found;
    }

    private static @Nullable String textOf(@Nullable CashBankRowsRecord row, Field<String> column) {
        return row == null ? null : TypedText.orNull(row.get(column));
    }
}
