package de.lokaltreu.api.moves;

import static de.lokaltreu.api.wire.Caller.ANYONE;
import static de.lokaltreu.api.wire.Caller.ARRIVAL;
import static de.lokaltreu.api.wire.Caller.OWNER;

import de.lokaltreu.api.wire.Binary;
import de.lokaltreu.api.wire.MovedTo;
import de.lokaltreu.api.wire.None;
import de.lokaltreu.api.wire.Route;

/** Taking one tenant from one server to another, in the order of the steps. Each step may be repeated. */
public final class MoveRoutes {

    public static final Route<None, Service> SERVICE = Route.get("/v1/service", "Who runs this server, and its plans")
            .by(ANYONE)
            .answers(200, Service.class);

    public static final Route<None, Binary> AGREEMENT = Route.get(
                    "/v1/service/processing-agreement", "The operator's German processing agreement as PDF")
            .by(ANYONE)
            .answers(200, Binary.class);

    public static final Route<None, MovePreview> PREVIEW = Route.get(
                    "/v1/departures/preview", "What a move would take along")
            .by(OWNER)
            .answers(200, MovePreview.class);

    public static final Route<ArrivalRequest, ArrivalTicket> REQUEST_ARRIVAL = Route.post(
                    "/v1/arrivals", "Ask the new server for a ticket")
            .by(ANYONE)
            .takes(ArrivalRequest.class)
            .answers(201, ArrivalTicket.class)
            .withoutKey();

    public static final Route<DepartureRequest, Departure> BEGIN = Route.post(
                    "/v1/departures", "Hold the tenant still for a move, in place of any earlier one")
            .by(OWNER)
            .takes(DepartureRequest.class)
            .answers(201, Departure.class)
            .withoutKey();

    public static final Route<None, None> RENEW_LEASE = Route.post(
                    "/v1/departures/{id}/lease", "Hold it still for another 40 seconds")
            .by(OWNER)
            .answersNothing()
            .withoutKey();

    public static final Route<None, Binary> FILE = Route.get(
                    "/v1/departures/{id}/file", "The tenant as a file, encrypted with the ticket")
            .by(OWNER)
            .answers(200, Binary.class);

    public static final Route<Binary, MoveTotals> UPLOAD = Route.post(
                    "/v1/arrivals/file", "Give that file to the new server, where the tenant stays closed")
            .by(ARRIVAL)
            .takes(Binary.class)
            .answers(200, MoveTotals.class)
            .withoutKey();

    public static final Route<MoveTotals, MovedTo> RELEASE = Route.post(
                    "/v1/departures/{id}/release", "Let go of the tenant, if the new server's totals are equal")
            .by(OWNER)
            .takes(MoveTotals.class)
            .answers(200, MovedTo.class)
            .withoutKey();

    public static final Route<MoveCompletion, None> COMPLETE = Route.post(
                    "/v1/moves/complete", "Open the tenant on the new server")
            .by(ANYONE)
            .takes(MoveCompletion.class)
            .answersNothing()
            .withoutKey();

    public static final Route<None, None> CANCEL_DEPARTURE = Route.post(
                    "/v1/departures/{id}/cancel", "Open the tenant again on the old server, unless that has let go")
            .by(OWNER)
            .answersNothing()
            .withoutKey();

    public static final Route<ArrivalCancellation, None> CANCEL_ARRIVAL = Route.post(
                    "/v1/arrivals/cancel", "Delete what a ticket has brought to the new server")
            .by(ANYONE)
            .takes(ArrivalCancellation.class)
            .answersNothing()
            .withoutKey();

    private MoveRoutes() {}
}
