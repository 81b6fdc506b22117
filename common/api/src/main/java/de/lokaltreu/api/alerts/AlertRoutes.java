package de.lokaltreu.api.alerts;

import static de.lokaltreu.api.wire.Caller.OWNER;

import de.lokaltreu.api.wire.None;
import de.lokaltreu.api.wire.Page;
import de.lokaltreu.api.wire.Route;

/** The owner's alerts. */
public final class AlertRoutes {
    public static final Route<AlertQuery, Page<Alert>> LIST = Route.get(
                    "/v1/alerts", "The tenant's alerts, newest first")
            .by(OWNER)
            .takes(AlertQuery.class)
            .answersPageOf(Alert.class);

    public static final Route<AlertsRead, None> MARK_READ = Route.post(
                    "/v1/alerts/read", "Mark an alert and all before it as read")
            .by(OWNER)
            .takes(AlertsRead.class)
            .answersNothing();

    public static final Route<None, Attention> ATTENTION = Route.get(
                    "/v1/alerts/attention", "What needs the owner's attention")
            .by(OWNER)
            .answers(200, Attention.class);

    public static final Route<None, None> CONFIRM_CLOCK = Route.post(
                    "/v1/alerts/confirm-clock",
                    "Say that the server's clock is right, so that old data is deleted again")
            .by(OWNER)
            .answersNothing();

    private AlertRoutes() {}
}
