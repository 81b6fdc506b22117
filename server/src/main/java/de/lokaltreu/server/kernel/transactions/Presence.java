package de.lokaltreu.server.kernel.transactions;

import de.lokaltreu.api.moves.Departure;
import de.lokaltreu.server.schema.tables.records.TenantsRecord;
import java.time.Instant;

/** Whether a tenant lives on this server. Only one that is {@link #HERE} may change. */
public enum Presence {
    HERE,
    /** It is held still while its rows are on their way to another server. */
    LEAVING,
    MOVED_AWAY,
    /** Its rows are here, and the server that it comes from has not let go yet. */
    ARRIVING;

    /** One that is on its way back still counts as moved away, so that its pointer holds until then. */
    static Presence of(TenantsRecord tenant, Instant now) {
        if (tenant.getMovedAt() != null) {
            return MOVED_AWAY;
        }
        if (tenant.getArrivingSince() != null) {
            return ARRIVING;
        }
        Instant until = tenant.getMovingUntil();
        // A lease from far ahead is from before the clock was set back, and must not keep the shop closed.
        boolean leased =
                until != null && until.isAfter(now) && until.isBefore(now.plus(Departure.LEASE.multipliedBy(2)));
        return leased ? LEAVING : HERE;
    }
}
