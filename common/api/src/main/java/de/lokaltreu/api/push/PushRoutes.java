package de.lokaltreu.api.push;

import static de.lokaltreu.api.wire.Caller.MEMBER;
import static de.lokaltreu.api.wire.Caller.SUSPENDED_MEMBER;

import de.lokaltreu.api.wire.None;
import de.lokaltreu.api.wire.Route;

/** Web Push for a member's notices, in the current tenant. */
public final class PushRoutes {
    public static final Route<None, PushKey> KEY =
            Route.get("/v1/push/key", "The key to subscribe with").by(MEMBER).answers(200, PushKey.class);

    public static final Route<PushSubscription, None> SUBSCRIBE = Route.put(
                    "/v1/push/subscription", "Send notices to this browser, until the account signs out there")
            .by(MEMBER)
            .takes(PushSubscription.class)
            .answersNothing();

    public static final Route<PushEndpoint, None> UNSUBSCRIBE = Route.post("/v1/push/unsubscribe", "Stop sending them")
            .by(MEMBER, SUSPENDED_MEMBER)
            .takes(PushEndpoint.class)
            .answersNothing()
            .withoutKey();

    private PushRoutes() {}
}
