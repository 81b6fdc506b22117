package de.lokaltreu.server.areas.cashbox.books;

import static de.lokaltreu.server.schema.Tables.CASH_ENTRIES;

import de.lokaltreu.api.cashbox.books.EntryKind;
import de.lokaltreu.api.cashbox.books.Place;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import de.lokaltreu.server.schema.tables.CashEntries;
import de.lokaltreu.server.schema.tables.records.CashEntriesRecord;
import java.time.LocalDate;
import java.util.Map;
import org.jooq.Condition;
import org.jooq.Record2;
import org.jooq.impl.DSL;
import org.jspecify.annotations.Nullable;

/** The days of the opening balances. What a file has from before one is part of it, and does not count in the cash again. */
public record Openings(Map<Place, LocalDate> days) {
    public static Openings of(UnitOfWork work) {
        return new Openings(work.sql()
                .select(CASH_ENTRIES.PLACE, DSL.max(CASH_ENTRIES.DAY))
                .from(CASH_ENTRIES)
                .where(CASH_ENTRIES.KIND.eq(EntryKind.OPENING), CASH_ENTRIES.PLACE.isNotNull(), Ledger.COUNTS)
                .groupBy(CASH_ENTRIES.PLACE)
                .fetchMap(Record2::value1, Record2::value2));
    }

    public boolean hold(@Nullable Place place, LocalDate day) {
        return place != null && day.isBefore(days.getOrDefault(place, LocalDate.MIN));
    }

    public boolean hold(CashEntriesRecord entry) {
        return (entry.getImportId() != null || entry.getBankRowId() != null)
                && hold(entry.getPlace(), Ledger.dayConcerned(entry));
    }

    /** Neither such an entry nor its reversal. */
    public Condition countsInCash() {
        if (days.isEmpty()) {
            return DSL.noCondition();
        }
        CashEntries held = CASH_ENTRIES.as("held");
        var ids = DSL.select(held.ID)
                .from(held)
                .where(
                        held.IMPORT_ID.isNotNull().or(held.BANK_ROW_ID.isNotNull()),
                        DSL.or(days.entrySet().stream()
                                .map(opening -> held.PLACE
                                        .eq(opening.getKey())
                                        .and(DSL.coalesce(held.ORIGIN_DAY, held.DAY)
                                                .lt(opening.getValue())))
                                .toList()));
        return DSL.coalesce(CASH_ENTRIES.REVERSES, CASH_ENTRIES.ID).notIn(ids);
    }
}
