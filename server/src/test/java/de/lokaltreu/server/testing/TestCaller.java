package de.lokaltreu.server.testing;

import de.lokaltreu.api.wire.ErrorCode;
import de.lokaltreu.api.wire.None;
import de.lokaltreu.api.wire.Route;
import java.util.UUID;

/** Someone who calls the server with credentials of their own. */
public abstract class TestCaller {
    protected final Site site;

    TestCaller(Site site) {
        this.site = site;
    }

    /** The request with this caller's credentials added. */
    public abstract Request sign(Request request);

    public Reply send(Request request) {
        return site.send(sign(request));
    }

    /** The following calls fail the test unless they succeed, and ask for the expanded answer. */
    public <O> O call(Route<None, O> route) {
        return call(route, None.NONE);
    }

    public <I, O> O call(Route<I, O> route, I input) {
        return callOn(null, route, input);
    }

    public <O> O callOn(UUID id, Route<None, O> route) {
        return callOn(id, route, None.NONE);
    }

    public <I, O> O callOn(UUID id, Route<I, O> route, I input) {
        Request request = Request.to(route, input).id(id);
        return send(route.expandable() ? request.expanded() : request).answerOf(route);
    }

    /** The code with which the server refuses, or null if it does not. */
    public <I> ErrorCode refusal(Route<I, ?> route, I input) {
        return send(Request.to(route, input)).error();
    }

    public <I> ErrorCode refusalOn(UUID id, Route<I, ?> route, I input) {
        return send(Request.to(route, input).id(id)).error();
    }

    public ErrorCode refusal(Route<None, ?> route) {
        return refusal(route, None.NONE);
    }
}
