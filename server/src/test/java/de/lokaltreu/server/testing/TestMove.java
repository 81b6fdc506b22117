package de.lokaltreu.server.testing;

import de.lokaltreu.api.moves.ArrivalCancellation;
import de.lokaltreu.api.moves.ArrivalRequest;
import de.lokaltreu.api.moves.ArrivalTicket;
import de.lokaltreu.api.moves.DepartureRequest;
import de.lokaltreu.api.moves.MoveCompletion;
import de.lokaltreu.api.moves.MoveRoutes;
import de.lokaltreu.api.moves.MoveTotals;
import de.lokaltreu.api.plans.PlanName;
import de.lokaltreu.api.wire.Binary;
import de.lokaltreu.api.wire.Headers;
import de.lokaltreu.api.wire.MovedTo;
import java.util.UUID;

/** One move of a shop, step by step as the owner's app makes it. */
public final class TestMove {

    private final TestShop shop;
    private final Site to;
    private ArrivalTicket ticket;
    private UUID id;

    public TestMove(TestShop shop, Site to) {
        this.shop = shop;
        this.to = to;
    }

    /** Returns the owner, signed in over there. */
    public static TestShop whole(TestShop shop, TestServer to) {
        var move = new TestMove(shop, to.site());
        boolean isPc = !to.customer().call(MoveRoutes.SERVICE).open();
        move.admitted(move.request(TestShop.PASSWORD, PlanName.PREMIUM, null, isPc ? to.folderToken() : null))
                .begin();
        move.complete(move.release(move.upload(move.file()).answerOf(MoveRoutes.UPLOAD)));
        return to.site().signIn(shop.email(), TestShop.PASSWORD);
    }

    public ArrivalRequest request(String password, PlanName plan, String setupToken, String folderToken) {
        return new ArrivalRequest(
                shop.id(),
                shop.call(MoveRoutes.PREVIEW).schemaVersion(),
                shop.email(),
                password,
                plan,
                setupToken,
                folderToken);
    }

    public TestMove admitted(ArrivalRequest request) {
        ticket = to.customer().call(MoveRoutes.REQUEST_ARRIVAL, request);
        return this;
    }

    public TestMove begin() {
        if (ticket == null) {
            admitted(request(TestShop.PASSWORD, null, null, null));
        }
        id = shop.call(MoveRoutes.BEGIN, new DepartureRequest(TestShop.PASSWORD, ticket))
                .id();
        return this;
    }

    public UUID id() {
        return id;
    }

    public String ticket() {
        return ticket.ticket();
    }

    public byte[] file() {
        return shop.callOn(id, MoveRoutes.FILE).bytes();
    }

    public Reply upload(byte[] file) {
        return to.send(Request.to(MoveRoutes.UPLOAD, new Binary("application/octet-stream", file))
                .header(Headers.ARRIVAL_TICKET, ticket()));
    }

    public MoveTotals transfer() {
        return upload(file()).answerOf(MoveRoutes.UPLOAD);
    }

    public MovedTo release(MoveTotals totals) {
        return shop.callOn(id, MoveRoutes.RELEASE, totals);
    }

    public void complete(MovedTo destination) {
        to.customer().call(MoveRoutes.COMPLETE, new MoveCompletion(destination.tenantId(), destination.releaseCode()));
    }

    public void cancel() {
        shop.callOn(id, MoveRoutes.CANCEL_DEPARTURE);
        to.customer().call(MoveRoutes.CANCEL_ARRIVAL, new ArrivalCancellation(ticket()));
    }
}
