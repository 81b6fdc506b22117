package de.lokaltreu.admin.stamps.overview;

import de.lokaltreu.admin.stamps.reports.Subject;
import de.lokaltreu.admin.stamps.reports.Trend;
import de.lokaltreu.admin.state.Remote;
import de.lokaltreu.admin.state.Scope;
import de.lokaltreu.admin.state.Shop;
import de.lokaltreu.api.stamps.CardTotals;
import de.lokaltreu.api.stamps.ReportPeriod;
import de.lokaltreu.api.stamps.ReportQuery;
import de.lokaltreu.api.stamps.ReportRoutes;
import de.lokaltreu.api.stamps.ReportRow;
import de.lokaltreu.desktop.client.ApiClient;
import java.util.List;

/** Today's figures and the trend, following the counter live. */
final class OverviewModel {
    final Remote<Figures> figures;
    final Trend trend;

    record Figures(ReportRow today, CardTotals totals) {}

    OverviewModel(Shop shop, Scope scope) {
        figures = Trend.follow(shop, scope, () -> readFigures(shop.api()));
        trend = new Trend(shop, scope, Subject.STAMPS);
    }

    /** The report's last day is today by the server's clock, which is the one that counts. */
    private static Figures readFigures(ApiClient api) {
        List<ReportRow> days = api.call(ReportRoutes.STAMPS, new ReportQuery(ReportPeriod.DAY, null, null))
                .items();
        return new Figures(days.get(days.size() - 1), api.call(ReportRoutes.TOTALS));
    }
}
