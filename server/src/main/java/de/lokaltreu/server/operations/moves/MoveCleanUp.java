package de.lokaltreu.server.operations.moves;

import static de.lokaltreu.server.schema.Tables.ARRIVAL_TICKETS;
import static de.lokaltreu.server.schema.Tables.DEPARTURES;
import static de.lokaltreu.server.schema.Tables.DEVICES;
import static de.lokaltreu.server.schema.Tables.MAIL_SERVERS;
import static de.lokaltreu.server.schema.Tables.MEMBERSHIPS;
import static de.lokaltreu.server.schema.Tables.SESSIONS;
import static de.lokaltreu.server.schema.Tables.SHOP_WIFIS;
import static de.lokaltreu.server.schema.Tables.TENANTS;
import static de.lokaltreu.server.schema.Tables.WALLET_ACCOUNTS;

import de.lokaltreu.api.moves.ArrivalCancellation;
import de.lokaltreu.api.moves.Departure;
import de.lokaltreu.api.wire.None;
import de.lokaltreu.server.kernel.crypto.Secrets;
import de.lokaltreu.server.kernel.routing.RequestContext;
import de.lokaltreu.server.kernel.transactions.Presence;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import de.lokaltreu.server.platform.accounts.Memberships;
import de.lokaltreu.server.platform.accounts.SetupToken;
import de.lokaltreu.server.platform.area.Areas;
import de.lokaltreu.server.platform.audit.AuditLogTransfer;
import de.lokaltreu.server.platform.privacy.AccountPrivacy;
import de.lokaltreu.server.platform.tenants.EraseTenant;
import de.lokaltreu.server.schema.tables.records.TenantsRecord;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.UUID;

/** Deletes what is left of moves: an arrival that came to nothing, and the rows of a tenant that has gone. */
public final class MoveCleanUp {

    /** For this long an operator can still rescue a move that went wrong. */
    static final Duration ROWS_KEPT = Duration.ofDays(30);

    private final Areas areas;
    private final SetupToken setupToken;

    public MoveCleanUp(Areas areas, SetupToken setupToken) {
        this.areas = areas;
        this.setupToken = setupToken;
    }

    None cancelArrival(RequestContext request, ArrivalCancellation cancellation) {
        UnitOfWork work = request.work();
        work.sql()
                .deleteFrom(ARRIVAL_TICKETS)
                .where(ARRIVAL_TICKETS.TICKET_HASH.eq(Secrets.hash(cancellation.ticket())))
                .returning()
                .fetchOptional()
                .filter(ticket -> work.tryEnter(ticket.getArrivingTenant())
                        && work.tenant().getArrivingSince() != null)
                .ifPresent(ticket -> {
                    work.locks().forMove();
                    if (ticket.getIssuedAt().equals(work.tenant().getArrivingSince())) {
                        discardArrival(work);
                    }
                });
        return None.NONE;
    }

    /** For a tenant that has moved away or is arriving. */
    public void run(UnitOfWork work) {
        TenantsRecord tenant = work.tenant();
        // A wrong date must not delete the only rows of an arrival, or the pointer that customers' cookies need.
        boolean dateIsSure = !tenant.getCleanUpHeld();
        if (tenant.getArrivingSince() != null) {
            if (dateIsSure && isOlder(work, tenant.getArrivingSince(), ROWS_KEPT)) {
                discardArrival(work);
            }
        } else if (dateIsSure && isOlder(work, tenant.getMovedAt(), Departure.POINTER_KEPT)) {
            erase(work);
        } else if (isOlder(work, tenant.getMovedAt(), ROWS_KEPT)) {
            // A kiosk must be known to be told the way, and the rest is for a shop that comes back.
            EraseTenant.deleteRowsExcept(
                    work, Set.of(DEPARTURES, MEMBERSHIPS, DEVICES, MAIL_SERVERS, SHOP_WIFIS, WALLET_ACCOUNTS));
            work.sql().update(DEPARTURES).set(DEPARTURES.EMPTIED, true).execute();
        }
    }

    public static void deleteOldTickets(UnitOfWork work) {
        work.sql()
                .deleteFrom(ARRIVAL_TICKETS)
                .where(ARRIVAL_TICKETS.ISSUED_AT.lt(work.now().minus(ArrivalTickets.LIFETIME)))
                .execute();
    }

    private static boolean isOlder(UnitOfWork work, Instant moment, Duration age) {
        return moment.plus(age).isBefore(work.now());
    }

    private void discardArrival(UnitOfWork work) {
        if (work.presence() == Presence.MOVED_AWAY) {
            work.sql()
                    .update(TENANTS)
                    .setNull(TENANTS.ARRIVING_SINCE)
                    .setNull(TENANTS.RELEASE_HASH)
                    .execute();
        } else {
            AuditLogTransfer.discard(work);
            erase(work);
        }
    }

    /** The owner's account goes too, unless she has any other use for it. */
    private void erase(UnitOfWork work) {
        List<UUID> owners = work.sql()
                .selectFrom(MEMBERSHIPS)
                .where(MEMBERSHIPS.TENANT_ID.eq(work.tenantId()))
                .fetch(MEMBERSHIPS.ACCOUNT_ID);
        EraseTenant.run(work);
        owners.stream()
                .filter(id -> Memberships.of(work, id).isEmpty()
                        && !work.sql().fetchExists(SESSIONS, SESSIONS.ACCOUNT_ID.eq(id)))
                .forEach(id -> AccountPrivacy.erase(work, id, areas));
        setupToken.offer(work);
    }
}
