package de.lokaltreu.api.stamps;

import static de.lokaltreu.api.wire.Caller.OWNER;

import de.lokaltreu.api.wire.None;
import de.lokaltreu.api.wire.Page;
import de.lokaltreu.api.wire.Route;

/** The owner's figures. */
public final class ReportRoutes {
    public static final Route<ReportQuery, Page<ReportRow>> STAMPS = Route.get(
                    "/v1/reports/stamps",
                    "Stamps, rewards and cards by period, oldest first, with empty periods as zero")
            .by(OWNER)
            .takes(ReportQuery.class)
            .answersPageOf(ReportRow.class);

    public static final Route<None, CardTotals> TOTALS = Route.get(
                    "/v1/reports/cards", "How many cards and open rewards there are now")
            .by(OWNER)
            .answers(200, CardTotals.class);

    private ReportRoutes() {}
}
