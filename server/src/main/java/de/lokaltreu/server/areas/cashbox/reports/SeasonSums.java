package de.lokaltreu.server.areas.cashbox.reports;

import static de.lokaltreu.server.schema.Tables.CASH_ENTRIES;

import de.lokaltreu.api.cashbox.books.EntryKind;
import de.lokaltreu.api.cashbox.reports.SeasonFigures;
import de.lokaltreu.api.cashbox.reports.SeasonQuery;
import de.lokaltreu.server.areas.cashbox.books.EntryList;
import de.lokaltreu.server.areas.cashbox.books.Ledger;
import de.lokaltreu.server.areas.cashbox.books.Openings;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import java.time.LocalDate;
import java.time.Period;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jooq.Condition;
import org.jooq.Field;
import org.jooq.Records;
import org.jooq.impl.DSL;

/** The sums behind the charts. */
public final class SeasonSums {

    private static final int MOST_REASONS = 50;
    private static final Field<LocalDate> MONTH =
            DSL.field("date_trunc('month', {0}::timestamp)::date", CASH_ENTRIES.DAY.getDataType(), CASH_ENTRIES.DAY);

    static final Condition CHARGED = is(EntryKind.FINE, EntryKind.DRINK, EntryKind.DUE);
    static final Condition PAID = is(EntryKind.PAYMENT, EntryKind.DEPOSIT, EntryKind.TRANSFER);
    /** Money that has come in, or the correction of that. An opening balance is not, nor a move between tin and bank. */
    static final Condition MONEY_IN = CASH_ENTRIES
            .PLACE
            .isNotNull()
            .and(is(EntryKind.PAYMENT, EntryKind.DEPOSIT, EntryKind.TRANSFER, EntryKind.INCOME));

    static final Condition MONEY_OUT = CASH_ENTRIES.PLACE.isNotNull().and(is(EntryKind.PAYOUT, EntryKind.EXPENSE));

    private SeasonSums() {}

    public static SeasonFigures of(UnitOfWork work, SeasonQuery season) {
        work.planEachQuery();
        Condition counted = EntryList.within(season.from(), season.to())
                .and(Ledger.IN_PERIODS)
                .and(Openings.of(work).countsInCash());
        return new SeasonFigures(months(work, counted), reasons(work, counted));
    }

    private static List<SeasonFigures.MonthSums> months(UnitOfWork work, Condition counted) {
        Field<Integer> owed = CASH_ENTRIES.BALANCE_CENTS.neg();
        // A transfer between players sums to nothing.
        var months = new TreeMap<>(work.sql()
                .select(
                        MONTH,
                        Ledger.sum(owed, is(EntryKind.FINE)),
                        Ledger.sum(owed, is(EntryKind.DRINK)),
                        Ledger.sum(owed, is(EntryKind.DUE)),
                        Ledger.sum(CASH_ENTRIES.BALANCE_CENTS, PAID),
                        Ledger.sum(CASH_ENTRIES.CASH_CENTS, is(EntryKind.INCOME)),
                        Ledger.sum(CASH_ENTRIES.CASH_CENTS.neg(), is(EntryKind.EXPENSE)),
                        Ledger.sum(CASH_ENTRIES.CASH_CENTS, MONEY_IN),
                        Ledger.sum(CASH_ENTRIES.CASH_CENTS.neg(), MONEY_OUT))
                .from(CASH_ENTRIES)
                .where(counted)
                .groupBy(MONTH)
                .fetchMap(MONTH, Records.mapping(SeasonFigures.MonthSums::new)));
        return months.isEmpty()
                ? List.of()
                : months.firstKey()
                        .datesUntil(months.lastKey().plusDays(1), Period.ofMonths(1))
                        .map(month ->
                                months.getOrDefault(month, new SeasonFigures.MonthSums(month, 0, 0, 0, 0, 0, 0, 0, 0)))
                        .toList();
    }

    private static List<SeasonFigures.ReasonSum> reasons(UnitOfWork work, Condition counted) {
        Field<Long> cents = Ledger.sum(
                CASH_ENTRIES.BALANCE_CENTS.plus(CASH_ENTRIES.CASH_CENTS).neg(), DSL.noCondition());
        return work.sql()
                .select(
                        CASH_ENTRIES.KIND,
                        CASH_ENTRIES.REASON,
                        DSL.sum(CASH_ENTRIES.QUANTITY).cast(Integer.class),
                        cents)
                .from(CASH_ENTRIES)
                .where(counted, CASH_ENTRIES.REVERSES.isNull(), CHARGED.or(is(EntryKind.EXPENSE)))
                .groupBy(CASH_ENTRIES.KIND, CASH_ENTRIES.REASON)
                .orderBy(cents.desc(), CASH_ENTRIES.REASON)
                .limit(MOST_REASONS)
                .fetch(row -> new SeasonFigures.ReasonSum(row.value1(), row.value2(), row.value3(), row.value4()));
    }

    private static Condition is(EntryKind... kinds) {
        return CASH_ENTRIES.KIND.in(Stream.of(kinds).toList());
    }
}
