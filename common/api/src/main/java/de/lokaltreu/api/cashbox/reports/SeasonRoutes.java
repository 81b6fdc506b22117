package de.lokaltreu.api.cashbox.reports;

import static de.lokaltreu.api.wire.Caller.MEMBER;

import de.lokaltreu.api.wire.Binary;
import de.lokaltreu.api.wire.Route;

/** Charts and files. */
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

    private SeasonRoutes() {}
}
