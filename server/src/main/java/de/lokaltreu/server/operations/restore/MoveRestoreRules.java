package de.lokaltreu.server.operations.restore;

import static de.lokaltreu.server.platform.restore.ReplacedData.was;
import static de.lokaltreu.server.schema.Tables.COPY_KEYS;
import static de.lokaltreu.server.schema.Tables.DEPARTURES;
import static de.lokaltreu.server.schema.Tables.TENANTS;

import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import de.lokaltreu.server.platform.restore.ReplacedData;
import de.lokaltreu.server.platform.restore.RestoreRules;
import java.util.Set;
import org.jooq.Condition;
import org.jooq.Table;
import org.jooq.impl.DSL;

/** A restore changes nothing about where a tenant lives, or it would be open on two servers, or on none. */
final class MoveRestoreRules implements RestoreRules {

    @Override
    public Set<Table<?>> carriedOver() {
        return Set.of(DEPARTURES, COPY_KEYS);
    }

    @Override
    public Set<Table<?>> asInBackup() {
        return Set.of();
    }

    @Override
    public void carryOver(UnitOfWork work, ReplacedData replaced) {
        // Her copies and her sheet have this passphrase.
        replaced.copyRows(COPY_KEYS);

        Condition hasLeftSince = was(TENANTS.MOVED_AT)
                .isNotNull()
                .and(TENANTS.ARRIVED_AT.isNull().or(TENANTS.ARRIVED_AT.lt(was(TENANTS.MOVED_AT))));
        Condition hasComeSince = was(TENANTS.MOVED_AT)
                .isNull()
                .and(was(TENANTS.ARRIVED_AT).ge(DSL.coalesce(TENANTS.ARRIVING_SINCE, TENANTS.MOVED_AT)));
        if (work.sql().fetchExists(TENANTS, replaced.hasRow(TENANTS, hasLeftSince))) {
            replaced.copyColumns(DSL.noCondition(), TENANTS.MOVED_AT);
            work.sql().update(TENANTS).setNull(TENANTS.ARRIVING_SINCE).execute();
            replaced.copyRows(DEPARTURES);
        } else if (work.tenant().getArrivingSince() != null
                || !work.sql().fetchExists(DEPARTURES, DEPARTURES.EMPTIED.isTrue())) {
            replaced.copyColumns(hasComeSince, TENANTS.MOVED_AT, TENANTS.ARRIVING_SINCE, TENANTS.ARRIVED_AT);
        }
    }
}
