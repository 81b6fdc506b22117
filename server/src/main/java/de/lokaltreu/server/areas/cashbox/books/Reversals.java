package de.lokaltreu.server.areas.cashbox.books;

import static de.lokaltreu.server.schema.Tables.CASH_BANK_ROWS;
import static de.lokaltreu.server.schema.Tables.CASH_ENTRIES;
import static java.util.Objects.requireNonNullElse;

import de.lokaltreu.api.cashbox.CashboxError;
import de.lokaltreu.api.cashbox.books.EntryKind;
import de.lokaltreu.api.cashbox.books.NewReversal;
import de.lokaltreu.api.cashbox.books.Posting;
import de.lokaltreu.api.wire.Expectation;
import de.lokaltreu.server.areas.cashbox.teams.CurrentTeam;
import de.lokaltreu.server.kernel.db.StreamedList;
import de.lokaltreu.server.kernel.errors.Refusal;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import de.lokaltreu.server.platform.members.TypedText;
import de.lokaltreu.server.schema.tables.records.CashEntriesRecord;
import java.util.Set;
import java.util.UUID;
import org.jooq.Condition;
import org.jooq.impl.DSL;

/** Takes a mistake back by booking its opposite, once. */
public final class Reversals {

    private static final Set<EntryKind> IN_HALVES = Set.of(EntryKind.TRANSFER, EntryKind.MOVE);

    private Reversals() {}

    public static Posting ofPosting(UnitOfWork work, UUID id, NewReversal wanted) {
        CurrentTeam.edit(work);
        CashEntriesRecord first = work.sql()
                .selectFrom(CASH_ENTRIES)
                .where(CASH_ENTRIES.POSTING_ID.eq(id))
                .orderBy(CASH_ENTRIES.ID)
                .limit(1)
                .fetchOptional()
                .orElseThrow(Refusal::notFound);
        if (first.getImportId() != null) {
            throw Refusal.invalid("id", "must not be an import's, which has a reversal of its own");
        }
        return reverse(work, first, CASH_ENTRIES.POSTING_ID.eq(id), wanted);
    }

    static Posting ofEntry(UnitOfWork work, UUID id, NewReversal wanted) {
        CurrentTeam.edit(work);
        CashEntriesRecord entry =
                work.sql().fetchOptional(CASH_ENTRIES, CASH_ENTRIES.ID.eq(id)).orElseThrow(Refusal::notFound);
        boolean half =
                (IN_HALVES.contains(entry.getKind()) && entry.getImportId() == null) || entry.getBankRowId() != null;
        return reverse(
                work, entry, half ? CASH_ENTRIES.POSTING_ID.eq(entry.getPostingId()) : CASH_ENTRIES.ID.eq(id), wanted);
    }

    /** Of those entries that still count. A bank row that stood for one waits again. */
    public static Ledger of(UnitOfWork work, Condition mistakes, String why) {
        work.planEachQuery();
        var ledger = new Ledger(work);
        StreamedList.of(work.sql()
                        .selectFrom(CASH_ENTRIES)
                        .where(mistakes, Ledger.COUNTS)
                        .orderBy(CASH_ENTRIES.ID))
                .forEach(mistake -> ledger.reverse(mistake, why));
        work.sql()
                .update(CASH_BANK_ROWS)
                .setNull(CASH_BANK_ROWS.ENTRY_ID)
                .setNull(CASH_BANK_ROWS.DECIDED_AT)
                .where(CASH_BANK_ROWS.ENTRY_ID.in(
                        DSL.select(CASH_ENTRIES.ID).from(CASH_ENTRIES).where(mistakes)))
                .execute();
        return ledger;
    }

    private static Posting reverse(UnitOfWork work, CashEntriesRecord named, Condition mistakes, NewReversal wanted) {
        boolean undo = work.actorId().equals(named.getBookedBy())
                && !work.now().isAfter(named.getBookedAt().plus(Ledger.UNDO_WITHIN));
        if (!undo && !CurrentTeam.actorIsAdmin(work)) {
            throw Refusal.of(CashboxError.UNDO_NOT_ALLOWED);
        }
        String why = TypedText.orNull(wanted.reason());
        if (why == null && !undo) {
            throw Refusal.invalid("reason", Expectation.REQUIRED);
        }
        if (named.getKind() == EntryKind.OPENING && named.getPlace() != null) {
            ClosedSeasons.requireOpeningFree(work, named.getPlace());
        }
        Charges.tellOfReversal(work, mistakes);
        Ledger ledger = of(work, mistakes, requireNonNullElse(why, "Zurückgenommen"));
        if (ledger.entries().isEmpty()) {
            throw Refusal.of(CashboxError.ALREADY_REVERSED);
        }
        return ledger.post();
    }
}
