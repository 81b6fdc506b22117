package de.lokaltreu.server.areas.cashbox.bank;

import static de.lokaltreu.server.schema.Tables.CASH_BANK_ROWS;

import de.lokaltreu.api.cashbox.CashboxAuditAction;
import de.lokaltreu.api.cashbox.books.EntryKind;
import de.lokaltreu.api.cashbox.books.Place;
import de.lokaltreu.api.cashbox.imports.BankDecision;
import de.lokaltreu.api.cashbox.imports.BankRow;
import de.lokaltreu.api.cashbox.imports.RecordedEntry;
import de.lokaltreu.api.members.PageQuery;
import de.lokaltreu.api.wire.CoreError;
import de.lokaltreu.api.wire.Expectation;
import de.lokaltreu.api.wire.None;
import de.lokaltreu.api.wire.Page;
import de.lokaltreu.server.areas.cashbox.books.Ledger;
import de.lokaltreu.server.areas.cashbox.books.Payments;
import de.lokaltreu.server.areas.cashbox.players.Players;
import de.lokaltreu.server.areas.cashbox.teams.CurrentTeam;
import de.lokaltreu.server.kernel.errors.Refusal;
import de.lokaltreu.server.kernel.routing.PageCursor;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import de.lokaltreu.server.platform.retention.Retention;
import de.lokaltreu.server.schema.tables.records.CashBankRowsRecord;
import java.time.ZoneOffset;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jooq.Condition;

/** Books what the treasurer says that a bank row is. */
public final class BankRows {

    static final Condition WAITING = CASH_BANK_ROWS.DECIDED_AT.isNull();
    private static final int LONGEST_REASON = 200;

    private BankRows() {}

    /** All are matched for each page, so that no recorded payment is proposed for two rows. */
    public static Page<BankRow> waiting(UnitOfWork work, PageQuery query) {
        List<CashBankRowsRecord> all = work.sql()
                .selectFrom(CASH_BANK_ROWS)
                .where(WAITING)
                .orderBy(CASH_BANK_ROWS.DAY, CASH_BANK_ROWS.ID)
                .fetch();
        Comparator<PageCursor> order = Comparator.comparing(PageCursor::at).thenComparing(PageCursor::id);
        Function<BankRow, PageCursor> place =
                row -> new PageCursor(row.day().atStartOfDay(ZoneOffset.UTC).toInstant(), row.id());
        Optional<PageCursor> after = PageCursor.parse(query.cursor());
        return PageCursor.page(
                new BankRowMatcher(work)
                        .propose(all).stream()
                                .filter(row -> after.isEmpty() || order.compare(place.apply(row), after.get()) > 0)
                                .toList(),
                place);
    }

    public static Page<RecordedEntry> recordedFor(UnitOfWork work, UUID id) {
        return new Page<>(new BankRowMatcher(work).recordedFor(get(work, id)), null);
    }

    public static None decide(UnitOfWork work, UUID id, BankDecision decision) {
        CurrentTeam.edit(work);
        CashBankRowsRecord row = get(work, id);
        if (row.getDecidedAt() != null) {
            throw Refusal.of(CoreError.ALREADY_DECIDED);
        }
        var ledger = new Ledger(work);

        UUID entryId = switch (decision.as()) {
            case IGNORE -> null;
            case RECORDED -> recorded(work, row, named(decision));
            case PAYMENT -> {
                pay(work, ledger, row, decision);
                yield ledger.entries().get(0).getId();
            }
            case TEAM ->
                ledger.ofTeam(
                                row.getCents() > 0 ? EntryKind.INCOME : EntryKind.EXPENSE,
                                row.getDay(),
                                Place.BANK,
                                row.getCents(),
                                reason(row))
                        .getId();
        };
        ledger.entries().forEach(entry -> entry.setBankRowId(id));
        ledger.write();
        work.sql()
                .update(CASH_BANK_ROWS)
                .set(CASH_BANK_ROWS.DECIDED_AT, work.now())
                .set(CASH_BANK_ROWS.ENTRY_ID, entryId)
                .where(CASH_BANK_ROWS.ID.eq(id))
                .execute();
        work.audit(CashboxAuditAction.BANK_ROW_DECIDED, id);
        return None.NONE;
    }

    /** The reason stays empty, since the whole team reads it and a payer may have written anything. */
    private static void pay(UnitOfWork work, Ledger ledger, CashBankRowsRecord row, BankDecision decision) {
        int whole = Math.abs(row.getCents());
        List<BankDecision.PlayerShare> shares = decision.shares() == null
                ? List.of(new BankDecision.PlayerShare(named(decision), whole))
                : decision.shares();
        if (shares.stream().mapToLong(BankDecision.PlayerShare::cents).sum() != whole) {
            throw Refusal.invalid("shares", Expectation.ADDS_UP);
        }
        for (BankDecision.PlayerShare share : shares) {
            ledger.paid(
                    row.getCents() > 0 ? EntryKind.TRANSFER : EntryKind.PAYOUT,
                    row.getDay(),
                    Players.get(work, share.playerId()).getId(),
                    Place.BANK,
                    Integer.signum(row.getCents()) * share.cents(),
                    "");
        }
    }

    /** Of rows that were ignored. The others belong to their entries. */
    public static void forgetOldTexts(UnitOfWork work) {
        work.sql()
                .update(CASH_BANK_ROWS)
                .set(CASH_BANK_ROWS.NAME, "")
                .set(CASH_BANK_ROWS.PURPOSE, "")
                .where(
                        CASH_BANK_ROWS.DECIDED_AT.lt(Retention.oldestRecord(work)),
                        CASH_BANK_ROWS.ENTRY_ID.isNull(),
                        CASH_BANK_ROWS.NAME.ne("").or(CASH_BANK_ROWS.PURPOSE.ne("")))
                .execute();
    }

    private static CashBankRowsRecord get(UnitOfWork work, UUID id) {
        return work.sql()
                .fetchOptional(CASH_BANK_ROWS, CASH_BANK_ROWS.ID.eq(id))
                .orElseThrow(Refusal::notFound);
    }

    private static UUID recorded(UnitOfWork work, CashBankRowsRecord row, UUID id) {
        BankRowMatcher.Recorded match = BankRowMatcher.recorded(work).stream()
                .filter(each -> each.id().equals(id) && each.cents() == row.getCents())
                .findFirst()
                .orElseThrow(
                        () -> Refusal.invalid(
                                "id",
                                "must be an entry or a waiting payment of this amount in the bank, which no other row stands for"));
        return match.waiting() ? Payments.confirm(work, id).entries().get(0).id() : id;
    }

    private static UUID named(BankDecision decision) {
        if (decision.id() == null) {
            throw Refusal.invalid("id", "is required");
        }
        return decision.id();
    }

    private static String reason(CashBankRowsRecord row) {
        return Stream.of(row.getName(), row.getPurpose())
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(": "))
                .codePoints()
                .limit(LONGEST_REASON)
                .mapToObj(Character::toString)
                .collect(Collectors.joining());
    }
}
