package de.lokaltreu.server.areas.cashbox.books;

import static de.lokaltreu.server.schema.Tables.CASH_ENTRIES;
import static java.util.Objects.requireNonNullElse;

import de.lokaltreu.api.cashbox.CashboxAuditAction;
import de.lokaltreu.api.cashbox.CashboxError;
import de.lokaltreu.api.cashbox.books.EntryKind;
import de.lokaltreu.api.cashbox.books.Place;
import de.lokaltreu.api.cashbox.books.Posting;
import de.lokaltreu.api.wire.Expectation;
import de.lokaltreu.server.kernel.db.Ids;
import de.lokaltreu.server.kernel.db.batch.Records;
import de.lokaltreu.server.kernel.errors.Refusal;
import de.lokaltreu.server.kernel.transactions.BulkInsert;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import de.lokaltreu.server.schema.tables.CashEntries;
import de.lokaltreu.server.schema.tables.records.CashEntriesRecord;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.UUID;
import org.jooq.Condition;
import org.jooq.Field;
import org.jooq.Record1;
import org.jooq.Select;
import org.jooq.impl.DSL;
import org.jspecify.annotations.Nullable;

/** The entries of one action, which are written together. The team must be locked. */
public final class Ledger {

    private static final CashEntries REVERSAL = CASH_ENTRIES.as("reversal");
    private static final Select<Record1<UUID>> REVERSED_IDS =
            DSL.select(REVERSAL.REVERSES).from(REVERSAL).where(REVERSAL.REVERSES.isNotNull());

    /** Neither a reversal nor reversed. */
    public static final Condition COUNTS = CASH_ENTRIES.REVERSES.isNull().and(CASH_ENTRIES.ID.notIn(REVERSED_IDS));

    /** What a period's figures count. A mistake in a closed season stays there, and its reversal counts in the open one. */
    public static final Condition IN_PERIODS = CASH_ENTRIES
            .REVERSES
            .isNull()
            .or(CASH_ENTRIES.ORIGIN_DAY.isNotNull())
            .and(CASH_ENTRIES.ID.notIn(DSL.select(REVERSAL.REVERSES)
                    .from(REVERSAL)
                    .where(REVERSAL.REVERSES.isNotNull(), REVERSAL.ORIGIN_DAY.isNull())));

    static final Duration UNDO_WITHIN = Duration.ofMinutes(5);

    private final UnitOfWork work;
    private final UUID postingId = Ids.next();
    private final List<CashEntriesRecord> entries = new ArrayList<>();
    private final LocalDate firstOpenDay;

    public Ledger(UnitOfWork work) {
        this.work = work;
        firstOpenDay =
                ClosedSeasons.lastClosedDay(work).map(day -> day.plusDays(1)).orElse(LocalDate.MIN);
    }

    public static Field<Long> sum(Field<Integer> cents, Condition counted) {
        return DSL.coalesce(DSL.sum(cents).filterWhere(counted), BigDecimal.ZERO)
                .cast(Long.class);
    }

    /** Today where none is given. */
    public static LocalDate dayOf(UnitOfWork work, @Nullable LocalDate wanted) {
        if (wanted != null && wanted.isAfter(work.today())) {
            throw Refusal.invalid("day", Expectation.NOT_IN_FUTURE);
        }
        return openDayOf(work, wanted);
    }

    /** The same, but it may lie ahead. */
    public static LocalDate openDayOf(UnitOfWork work, @Nullable LocalDate wanted) {
        if (wanted != null
                && ClosedSeasons.lastClosedDay(work)
                        .filter(closed -> !wanted.isAfter(closed))
                        .isPresent()) {
            throw Refusal.invalid("day", Expectation.OPEN_SEASON);
        }
        return requireNonNullElse(wanted, work.today());
    }

    public static LocalDate dayConcerned(CashEntriesRecord entry) {
        return requireNonNullElse(entry.getOriginDay(), entry.getDay());
    }

    /** It can be added to until it is written. */
    public CashEntriesRecord ofPlayer(EntryKind kind, LocalDate day, UUID playerId, int balanceCents, String reason) {
        CashEntriesRecord entry = add(kind, day, reason);
        entry.setPlayerId(playerId);
        entry.setBalanceCents(balanceCents);
        return entry;
    }

    /** Money that a player has paid into a place, or below zero got out of it. */
    public CashEntriesRecord paid(EntryKind kind, LocalDate day, UUID playerId, Place place, int cents, String reason) {
        CashEntriesRecord entry = ofTeam(kind, day, place, cents, reason);
        entry.setPlayerId(playerId);
        entry.setBalanceCents(cents);
        return entry;
    }

    public CashEntriesRecord ofTeam(EntryKind kind, LocalDate day, Place place, int cashCents, String reason) {
        CashEntriesRecord entry = add(kind, day, reason);
        entry.setPlace(place);
        entry.setCashCents(cashCents);
        return entry;
    }

    /** On the day of the mistake, so that no period shows half of the pair. Today, if that day is closed. */
    public CashEntriesRecord reverse(CashEntriesRecord mistake, String why) {
        CashEntriesRecord entry = add(mistake.getKind(), mistake.getDay(), why);
        if (entry.getOriginDay() != null) {
            if (mistake.getKind() == EntryKind.OPENING && mistake.getPlace() != null) {
                throw Refusal.of(CashboxError.SEASON_CLOSED);
            }
            entry.setDay(Collections.max(List.of(work.today(), firstOpenDay)));
        }
        entry.setPlayerId(mistake.getPlayerId());
        entry.setBalanceCents(-mistake.getBalanceCents());
        entry.setPlace(mistake.getPlace());
        entry.setCashCents(-mistake.getCashCents());
        entry.setReverses(mistake.getId());
        return entry;
    }

    public List<CashEntriesRecord> entries() {
        return Collections.unmodifiableList(entries);
    }

    public void write() {
        BulkInsert.of(work, entries);
        if (!entries.isEmpty()) {
            work.audit(
                    entries.get(0).getReverses() == null
                            ? CashboxAuditAction.ENTRIES_BOOKED
                            : CashboxAuditAction.ENTRIES_REVERSED,
                    postingId);
        }
    }

    public Posting post() {
        write();
        return new Posting(
                postingId,
                EntryList.all(work, CASH_ENTRIES.POSTING_ID.eq(postingId)),
                null,
                work.now().plus(UNDO_WITHIN));
    }

    private CashEntriesRecord add(EntryKind kind, LocalDate day, String reason) {
        CashEntriesRecord entry = Records.of(CASH_ENTRIES);
        entry.setId(Ids.next());
        entry.setTenantId(work.tenantId());
        entry.setPostingId(postingId);
        entry.setKind(kind);
        // A file's row, or a payment that has waited, may be from a closed season.
        entry.setDay(day.isBefore(firstOpenDay) ? firstOpenDay : day);
        entry.setOriginDay(day.isBefore(firstOpenDay) ? day : null);
        entry.setBalanceCents(0);
        entry.setCashCents(0);
        entry.setReason(reason);
        entry.setQuantity(1);
        entry.setBookedBy(work.actorId());
        entry.setBookedAt(work.now());
        entries.add(entry);
        return entry;
    }
}
