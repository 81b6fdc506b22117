package de.lokaltreu.api.stamps;

import static de.lokaltreu.api.wire.Caller.OWNER;

import de.lokaltreu.api.wire.None;
import de.lokaltreu.api.wire.Page;
import de.lokaltreu.api.wire.Route;

/** What happened at the counter, and putting a mistake right. */
public final class ActivityRoutes {
    public static final Route<ActivityFilter, Page<Activity>> LIST = Route.get(
                    "/v1/stamps/activity", "The stamps and redemptions of the shop or of one device, newest first")
            .by(OWNER)
            .takes(ActivityFilter.class)
            .answersPageOf(Activity.class);

    public static final Route<None, None> TAKE_BACK = Route.post(
                    "/v1/stamps/activity/{id}/take-back", "Take back stamps or a redemption, once")
            .by(OWNER)
            .answersNothing();

    private ActivityRoutes() {}
}
