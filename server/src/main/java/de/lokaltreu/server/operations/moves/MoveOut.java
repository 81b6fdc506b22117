package de.lokaltreu.server.operations.moves;

import static de.lokaltreu.server.schema.Tables.DEPARTURES;
import static de.lokaltreu.server.schema.Tables.TENANTS;

import de.lokaltreu.api.alerts.AlertKind;
import de.lokaltreu.api.audit.CoreAuditAction;
import de.lokaltreu.api.moves.ArrivalTicket;
import de.lokaltreu.api.moves.Departure;
import de.lokaltreu.api.moves.MoveTotals;
import de.lokaltreu.api.reach.ServerAddresses;
import de.lokaltreu.api.wire.CoreError;
import de.lokaltreu.api.wire.ErrorCode;
import de.lokaltreu.api.wire.Fingerprint;
import de.lokaltreu.api.wire.Json;
import de.lokaltreu.api.wire.MovedTo;
import de.lokaltreu.api.wire.None;
import de.lokaltreu.server.kernel.crypto.Secrets;
import de.lokaltreu.server.kernel.db.Ids;
import de.lokaltreu.server.kernel.errors.Refusal;
import de.lokaltreu.server.kernel.live.LiveSignal;
import de.lokaltreu.server.kernel.live.Topic;
import de.lokaltreu.server.kernel.network.PublicAddress;
import de.lokaltreu.server.kernel.transactions.Presence;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import de.lokaltreu.server.platform.alerts.Alerts;
import de.lokaltreu.server.platform.audit.SealAuditLog;
import de.lokaltreu.server.platform.tenants.TenantLocation;
import de.lokaltreu.server.schema.tables.records.DeparturesRecord;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.UUID;

/**
 * The old server's side of a move. The tenant stands still under a lease, so it opens again by itself if the app dies.
 * Letting go is the one step that decides where it lives, and only that step reveals the code which opens it over there.
 */
public final class MoveOut {

    /** The servers of a cluster may differ by this much about when a lease ends. */
    private static final Duration CLOCK_TOLERANCE = Duration.ofSeconds(10);

    private static final int MOST_ADDRESSES = 20;

    private final MovingData data;
    private final SealAuditLog seals;

    public MoveOut(MovingData data, SealAuditLog seals) {
        this.data = data;
        this.seals = seals;
    }

    Departure begin(UnitOfWork work, ArrivalTicket to) {
        ServerAddresses addresses = to.addresses();
        if (addresses.direct().size() > MOST_ADDRESSES
                || !addresses.fingerprint().matches(Fingerprint.PATTERN)) {
            throw Refusal.invalid("addresses", "must be those of the ticket");
        }
        UUID id = holdStill(
                work,
                new MovedTo(
                        work.tenantId(),
                        origin(addresses.publicUrl()),
                        addresses.direct(),
                        addresses.fingerprint(),
                        Secrets.randomToken()));
        work.sql().update(DEPARTURES).set(DEPARTURES.FILE_KEY, to.ticket()).execute();
        extendLease(work);
        work.audit(CoreAuditAction.MOVE_BEGUN, id);
        dismissAll(work, CoreError.SERVICE_UNAVAILABLE);
        return new Departure(id);
    }

    /** For the operator, who takes the file there herself. A repeat changes nothing. */
    public void byHand(UnitOfWork work, URI newAddress) {
        if (work.presence() != Presence.MOVED_AWAY) {
            holdStill(
                    work, new MovedTo(work.tenantId(), newAddress.toString(), List.of(), null, Secrets.randomToken()));
            letGo(work);
        }
    }

    private UUID holdStill(UnitOfWork work, MovedTo destination) {
        work.locks().forMove();
        if (work.presence() != Presence.LEAVING) {
            TenantLocation.requireHere(work);
        }
        data.requireMovable(work);
        seals.seal(work);
        var row = new DeparturesRecord(
                work.tenantId(), Ids.next(), Json.MAPPER.writeValueAsString(destination), null, false);
        work.sql().deleteFrom(DEPARTURES).execute();
        work.sql().executeInsert(row);
        return row.getId();
    }

    None renewLease(UnitOfWork work, UUID id) {
        work.locks().forMove();
        requireUnderWay(work, id);
        extendLease(work);
        return None.NONE;
    }

    /** Returns the move. */
    DeparturesRecord requireUnderWay(UnitOfWork work, UUID id) {
        DeparturesRecord move = find(work, id);
        if (work.presence() == Presence.MOVED_AWAY) {
            throw Refusal.moved(TenantLocation.destination(work));
        }
        if (work.presence() != Presence.LEAVING
                || work.tenant().getMovingUntil().isBefore(work.now().plus(CLOCK_TOLERANCE))) {
            throw Refusal.of(CoreError.MOVE_ENDED);
        }
        return move;
    }

    MovedTo release(UnitOfWork work, UUID id, MoveTotals overThere) {
        work.locks().forMove();
        find(work, id);
        if (work.presence() != Presence.MOVED_AWAY) {
            requireUnderWay(work, id);
            // A newer server may know more totals.
            if (!overThere.totals().containsAll(data.totals(work).totals())) {
                throw Refusal.of(CoreError.MOVE_TOTALS_DIFFER);
            }
            letGo(work);
        }
        return TenantLocation.destination(work);
    }

    None cancel(UnitOfWork work, UUID id) {
        work.locks().forMove();
        if (work.presence() == Presence.MOVED_AWAY) {
            throw Refusal.moved(TenantLocation.destination(work));
        }
        work.sql()
                .deleteFrom(DEPARTURES)
                .where(DEPARTURES.ID.eq(find(work, id).getId()))
                .execute();
        work.sql().update(TENANTS).setNull(TENANTS.MOVING_UNTIL).execute();
        work.audit(CoreAuditAction.MOVE_CANCELLED, id);
        return None.NONE;
    }

    private void letGo(UnitOfWork work) {
        work.tenant()
                .from(work.sql()
                        .update(TENANTS)
                        .setNull(TENANTS.MOVING_UNTIL)
                        .set(TENANTS.MOVED_AT, work.now())
                        .returning()
                        .fetchSingle());
        work.sql().update(DEPARTURES).setNull(DEPARTURES.FILE_KEY).execute();

        work.audit(CoreAuditAction.MOVED_AWAY, work.tenantId());
        Alerts.raise(
                work, AlertKind.MOVED_AWAY, TenantLocation.destination(work).url());
        dismissAll(work, CoreError.TENANT_MOVED);
    }

    private static DeparturesRecord find(UnitOfWork work, UUID id) {
        return work.sql().fetchOptional(DEPARTURES, DEPARTURES.ID.eq(id)).orElseThrow(Refusal::notFound);
    }

    private static void extendLease(UnitOfWork work) {
        work.sql()
                .update(TENANTS)
                .set(TENANTS.MOVING_UNTIL, work.now().plus(Departure.LEASE))
                .execute();
    }

    private static String origin(String url) {
        return PublicAddress.origin(url)
                .orElseThrow(() -> Refusal.invalid("publicUrl", "must be an address without a path"))
                .toString();
    }

    private static void dismissAll(UnitOfWork work, ErrorCode reason) {
        work.afterCommit().signal(new LiveSignal.Dismiss(Topic.everyoneOf(work.tenantId()), reason));
    }
}
