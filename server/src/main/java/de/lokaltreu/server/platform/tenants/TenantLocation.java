package de.lokaltreu.server.platform.tenants;

import static de.lokaltreu.server.schema.Tables.DEPARTURES;

import de.lokaltreu.api.moves.Departure;
import de.lokaltreu.api.wire.CoreError;
import de.lokaltreu.api.wire.Json;
import de.lokaltreu.api.wire.MovedTo;
import de.lokaltreu.server.kernel.errors.Refusal;
import de.lokaltreu.server.kernel.transactions.Presence;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import java.time.Duration;
import java.util.Optional;

/** Turns callers away from a tenant that does not live here, and tells them where it does. */
public final class TenantLocation {

    private TenantLocation() {}

    public static void requireHere(UnitOfWork work) {
        Presence presence = work.presence();
        if (presence == Presence.MOVED_AWAY) {
            throw Refusal.moved(destination(work));
        }
        // To a counter this is a server that is away, so it goes on stamping shown cards.
        if (presence != Presence.HERE) {
            throw Refusal.retryAfter(CoreError.SERVICE_UNAVAILABLE, Duration.ofSeconds(2))
                    .asRoutine();
        }
    }

    /** Of a tenant that is leaving or has left. */
    public static MovedTo destination(UnitOfWork work) {
        return Json.MAPPER.readValue(work.sql().fetchSingle(DEPARTURES).getMovedTo(), MovedTo.class);
    }

    /** The server that the tenant has come from, for as long as that points here. */
    public static Optional<String> formerUrl(UnitOfWork work) {
        return Optional.ofNullable(work.tenant().getFormerUrl())
                .filter(url -> work.tenant().getArrivedAt() != null
                        && work.tenant()
                                .getArrivedAt()
                                .plus(Departure.POINTER_KEPT)
                                .isAfter(work.now()));
    }
}
