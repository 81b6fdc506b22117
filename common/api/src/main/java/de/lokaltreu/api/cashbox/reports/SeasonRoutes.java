package de.lokaltreu.api.cashbox.reports;

import static de.lokaltreu.api.wire.Caller.ADMIN;
import static de.lokaltreu.api.wire.Caller.MEMBER;
import static de.lokaltreu.api.wire.Caller.OWNER;

import de.lokaltreu.api.wire.Binary;
import de.lokaltreu.api.wire.None;
import de.lokaltreu.api.wire.Page;
import de.lokaltreu.api.wire.Route;

/** Seasons, with their charts and files. */
public final class SeasonRoutes {

    public static final Route<SeasonQuery, SeasonFigures> FIGURES = Route.get(
                    "/v1/cashbox/figures", "Sums by month and by reason")
            .by(MEMBER)
            .takes(SeasonQuery.class)
            .answers(200, SeasonFigures.class);

    public static final Route<SeasonFile, Binary> REPORT = Route.get(
                    "/v1/cashbox/report", "The season's report as a file")
            .by(MEMBER)
            .takes(SeasonFile.class)
            .answers(200, Binary.class);

    public static final Route<SeasonFile, Binary> STATEMENT = Route.get(
                    "/v1/cashbox/players/{id}/statement", "A player's statement as a file")
            .by(MEMBER)
            .takes(SeasonFile.class)
            .answers(200, Binary.class);

    public static final Route<None, Page<ClosedSeason>> CLOSED = Route.get(
                    "/v1/cashbox/seasons", "The closed seasons, the latest first")
            .by(MEMBER)
            .answersPageOf(ClosedSeason.class);

    public static final Route<SeasonToClose, ClosedSeason> CLOSE = Route.post(
                    "/v1/cashbox/seasons", "Close the open season, which locks its days")
            .by(ADMIN)
            .takes(SeasonToClose.class)
            .answers(201, ClosedSeason.class);

    public static final Route<None, None> REOPEN = Route.post(
                    "/v1/cashbox/seasons/{id}/reopening", "Make the latest closed season part of the open one again")
            .by(OWNER)
            .answersNothing();

    private SeasonRoutes() {}
}
