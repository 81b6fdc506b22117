package de.lokaltreu.server.stamps.report;

import static de.lokaltreu.server.schema.Tables.CARDS;
import static de.lokaltreu.server.schema.Tables.CARD_ENTRIES;
import static de.lokaltreu.server.schema.Tables.REWARDS;

import de.lokaltreu.api.stamps.CardTotals;
import de.lokaltreu.api.stamps.ReportQuery;
import de.lokaltreu.api.stamps.ReportRow;
import de.lokaltreu.api.wire.Page;
import de.lokaltreu.server.platform.work.Work;
import java.util.ArrayList;
import java.util.List;
import org.jooq.Field;
import org.jooq.impl.DSL;

/** The owner's figures, counted from the entries of the counter. */
public final class StampReport {
    private StampReport() {}

    public static Page<ReportRow> run(Work work, ReportQuery query) {
        Periods periods = Periods.of(query, work);
        List<ReportRow> rows = new ArrayList<>();
        for (int index = 0; index < periods.count(); index++) {
            rows.add(new ReportRow(periods.start(index), periods.bounds().get(index), 0, 0, 0, 0));
        }
        Field<Integer> period = periods.indexOf(CARD_ENTRIES.AT).as("period");
        work.sql()
                .select(
                        period,
                        DSL.sum(CARD_ENTRIES.STAMPS),
                        DSL.sum(CARD_ENTRIES.REWARDS),
                        DSL.count().filterWhere(CARD_ENTRIES.VISITOR.eq("new")),
                        DSL.count().filterWhere(CARD_ENTRIES.VISITOR.eq("returning")))
                .from(CARD_ENTRIES)
                .where(periods.cover(CARD_ENTRIES.AT))
                .groupBy(period)
                .forEach(sums -> {
                    ReportRow empty = rows.get(sums.value1());
                    rows.set(
                            sums.value1(),
                            new ReportRow(
                                    empty.start(),
                                    empty.day(),
                                    sums.value2().intValue(),
                                    sums.value3().intValue(),
                                    sums.value4(),
                                    sums.value5()));
                });
        return Page.whole(rows);
    }

    public static CardTotals totals(Work work) {
        return new CardTotals(
                work.sql().fetchCount(CARDS, CARDS.MERGED_INTO.isNull()),
                work.sql().fetchCount(REWARDS, REWARDS.REDEEMED_AT.isNull()));
    }
}
