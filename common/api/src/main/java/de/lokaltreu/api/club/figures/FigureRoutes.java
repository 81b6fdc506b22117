package de.lokaltreu.api.club.figures;

import static de.lokaltreu.api.wire.Caller.ADMIN;

import de.lokaltreu.api.wire.Binary;
import de.lokaltreu.api.wire.None;
import de.lokaltreu.api.wire.Page;
import de.lokaltreu.api.wire.Route;

/** A club's figures, for 180 days. */
public final class FigureRoutes {
    public static final Route<NightQuery, NightFigures> NIGHT = Route.get("/v1/club/figures", "One night's figures")
            .by(ADMIN)
            .takes(NightQuery.class)
            .answers(200, NightFigures.class);

    public static final Route<None, Page<NightSummary>> NIGHTS = Route.get(
                    "/v1/club/nights", "The nights in which anything happened, the latest first")
            .by(ADMIN)
            .answersPageOf(NightSummary.class);

    public static final Route<NightQuery, Binary> EXPORT = Route.get(
                    "/v1/club/figures/export", "One night's figures as an Excel workbook")
            .by(ADMIN)
            .takes(NightQuery.class)
            .answers(200, Binary.class);

    private FigureRoutes() {}
}
