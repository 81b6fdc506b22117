package de.lokaltreu.server.platform.moves;

import de.lokaltreu.api.moves.MoveTotals;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import java.util.List;
import java.util.Set;
import org.jooq.Table;

/** What an area takes along when a tenant moves to another server. While an area without such rules is on, it cannot move. */
public interface MoveRules {

    /** All other tables of the area stay behind. */
    Set<Table<?>> tables();

    /** Figures of the tenant in scope that would differ if anything had been lost on the way. */
    List<MoveTotals.Total> totals(UnitOfWork work);

    /**
     * Whether the rows that have arrived are such as the area could have written. An exception counts as no. Tenant,
     * references, enums, dates, pictures and the length of rows have been checked already.
     */
    boolean accepts(UnitOfWork work);
}
