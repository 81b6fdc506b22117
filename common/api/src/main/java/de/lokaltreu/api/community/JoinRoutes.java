package de.lokaltreu.api.community;

import static de.lokaltreu.api.wire.Caller.ANYONE;

import de.lokaltreu.api.members.Joined;
import de.lokaltreu.api.wire.None;
import de.lokaltreu.api.wire.Route;

/** The way into a community. Looking and checking use nothing up. */
public final class JoinRoutes {
    public static final Route<None, Entrance> ENTRANCE = Route.get(
                    "/v1/community/entrances/{id}", "What the join form of a tenant needs")
            .by(ANYONE)
            .answers(200, Entrance.class);

    public static final Route<CodeCheck, CodeVerdict> CHECK = Route.post(
                    "/v1/community/check", "Check a code; a wrong one costs a try")
            .by(ANYONE)
            .takes(CodeCheck.class)
            .answers(200, CodeVerdict.class)
            .withoutKey();

    public static final Route<Joining, Joined> JOIN = Route.post(
                    "/v1/community/join", "Join with a code. With an Idempotency-Key, a retry gets the first answer")
            .by(ANYONE)
            .takes(Joining.class)
            .answers(201, Joined.class)
            .withoutKey();

    private JoinRoutes() {}
}
