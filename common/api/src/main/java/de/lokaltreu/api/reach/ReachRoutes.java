package de.lokaltreu.api.reach;

import static de.lokaltreu.api.wire.Caller.ANYONE;
import static de.lokaltreu.api.wire.Caller.DEVICE;
import static de.lokaltreu.api.wire.Caller.OWNER;

import de.lokaltreu.api.tenants.Look;
import de.lokaltreu.api.wire.None;
import de.lokaltreu.api.wire.Route;

/** How phones and apps reach the server. */
public final class ReachRoutes {
    public static final Route<None, Reach> STATUS = Route.get(
                    "/v1/reach", "How phones reach the server, and whether that works")
            .by(OWNER)
            .answers(200, Reach.class);

    public static final Route<ReachChange, Reach> CHANGE = Route.put("/v1/reach", "Choose how phones reach the server")
            .by(OWNER)
            .takes(ReachChange.class)
            .answers(200, Reach.class);

    public static final Route<None, None> DISMISS_ADDRESS_CHANGE = Route.delete(
                    "/v1/reach/address-change", "Note that the owner has seen the PC's new address")
            .by(OWNER)
            .answersNothing();

    public static final Route<None, TestStamp> START_TEST = Route.post(
                    "/v1/reach/tests", "Make a test stamp, good for ten minutes")
            .by(OWNER)
            .answers(201, TestStamp.class);

    public static final Route<None, TestStamp> TEST = Route.get(
                    "/v1/reach/tests/{id}", "Whether a test stamp has arrived")
            .by(OWNER)
            .answers(200, TestStamp.class);

    public static final Route<TestStampCode, Look> ARRIVE = Route.post(
                    "/v1/reach/arrivals", "Report from a phone that it has opened a test stamp; may be repeated")
            .by(ANYONE)
            .takes(TestStampCode.class)
            .answers(200, Look.class);

    public static final Route<None, ServerAddresses> ADDRESSES = Route.get(
                    "/v1/server/addresses", "Where an app can look for this server")
            .by(OWNER, DEVICE)
            .answers(200, ServerAddresses.class);

    private ReachRoutes() {}
}
