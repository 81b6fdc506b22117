package de.lokaltreu.api.stamps;

import static de.lokaltreu.api.wire.Caller.ANYONE;
import static de.lokaltreu.api.wire.Caller.CARD;
import static de.lokaltreu.api.wire.Caller.OWNER;

import de.lokaltreu.api.tenants.Look;
import de.lokaltreu.api.wire.None;
import de.lokaltreu.api.wire.Route;

/** A customer's link for friends. On the Starter plan each of these routes is refused. */
public final class ReferralRoutes {
    /** With the shop's id after it, the name of the cookie that keeps a code. Unlike the card's, the page can read it. */
    public static final String COOKIE_PREFIX = "lt_ref_";

    public static final Route<None, ReferralSettings> SETTINGS = Route.get(
                    "/v1/referrals/settings", "Whether referrals are on")
            .by(OWNER)
            .answers(200, ReferralSettings.class);

    public static final Route<ReferralSettings, ReferralSettings> CHANGE_SETTINGS = Route.put(
                    "/v1/referrals/settings", "Switch referrals on or off")
            .by(OWNER)
            .takes(ReferralSettings.class)
            .answers(200, ReferralSettings.class);

    public static final Route<None, ReferralLink> LINK = Route.get(
                    "/v1/referrals/link", "This card's lasting link for friends")
            .by(CARD)
            .answers(200, ReferralLink.class);

    public static final Route<ReferralVisit, Look> VISIT = Route.post(
                    "/v1/referrals/visit",
                    "Count a friend's visit, and keep the code in a cookie until the first stamp")
            .by(ANYONE)
            .takes(ReferralVisit.class)
            .answers(200, Look.class);

    private ReferralRoutes() {}
}
