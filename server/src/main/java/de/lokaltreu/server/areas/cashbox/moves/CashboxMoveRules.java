package de.lokaltreu.server.areas.cashbox.moves;

import static de.lokaltreu.server.schema.Tables.CASH_BANK_ROWS;
import static de.lokaltreu.server.schema.Tables.CASH_DUES;
import static de.lokaltreu.server.schema.Tables.CASH_ENTRIES;
import static de.lokaltreu.server.schema.Tables.CASH_EXEMPTIONS;
import static de.lokaltreu.server.schema.Tables.CASH_IMPORTS;
import static de.lokaltreu.server.schema.Tables.CASH_PAST_PRICES;
import static de.lokaltreu.server.schema.Tables.CASH_PENDING_PAYMENTS;
import static de.lokaltreu.server.schema.Tables.CASH_PHOTOS;
import static de.lokaltreu.server.schema.Tables.CASH_PLAYERS;
import static de.lokaltreu.server.schema.Tables.CASH_PRICES;
import static de.lokaltreu.server.schema.Tables.CASH_REMINDERS;
import static de.lokaltreu.server.schema.Tables.CASH_SEASONS;
import static de.lokaltreu.server.schema.Tables.CASH_TEAMS;

import de.lokaltreu.api.moves.MoveTotals;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import de.lokaltreu.server.platform.moves.MoveRules;
import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import org.jooq.Table;
import org.jooq.impl.DSL;

/** A cash box that its treasurer keeps alone takes all of its books along. */
public final class CashboxMoveRules implements MoveRules {

    @Override
    public Set<Table<?>> tables() {
        return Set.of(
                CASH_TEAMS,
                CASH_PLAYERS,
                CASH_PHOTOS,
                CASH_PRICES,
                CASH_PAST_PRICES,
                CASH_DUES,
                CASH_EXEMPTIONS,
                CASH_ENTRIES,
                CASH_PENDING_PAYMENTS,
                CASH_IMPORTS,
                CASH_BANK_ROWS,
                CASH_SEASONS,
                CASH_REMINDERS);
    }

    @Override
    public List<MoveTotals.Total> totals(UnitOfWork work) {
        var sums = work.sql()
                .select(
                        DSL.count(),
                        DSL.coalesce(DSL.sum(CASH_ENTRIES.BALANCE_CENTS), BigDecimal.ZERO),
                        DSL.coalesce(DSL.sum(CASH_ENTRIES.CASH_CENTS), BigDecimal.ZERO))
                .from(CASH_ENTRIES)
                .fetchSingle();
        return List.of(
                new MoveTotals.Total("players", work.sql().fetchCount(CASH_PLAYERS)),
                new MoveTotals.Total("bookEntries", sums.value1()),
                new MoveTotals.Total("balanceCents", sums.value2().longValueExact()),
                new MoveTotals.Total("cashCents", sums.value3().longValueExact()));
    }

    @Override
    public boolean accepts(UnitOfWork work) {
        return !work.sql().fetchExists(CASH_TEAMS, CASH_TEAMS.IBAN.notLikeRegex("^[A-Z]{2}[0-9A-Z]{13,32}$"));
    }
}
