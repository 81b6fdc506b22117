package de.lokaltreu.admin.stamps.overview;

import de.lokaltreu.admin.state.Remote;
import de.lokaltreu.admin.state.Scope;
import de.lokaltreu.admin.state.Shop;
import de.lokaltreu.api.live.LiveEvent;
import de.lokaltreu.api.stamps.CardTotals;
import de.lokaltreu.api.stamps.ReportPeriod;
import de.lokaltreu.api.stamps.ReportQuery;
import de.lokaltreu.api.stamps.ReportRoutes;
import de.lokaltreu.api.stamps.ReportRow;
import de.lokaltreu.desktop.client.ApiClient;
import java.time.Duration;
import java.util.List;
import java.util.function.ToIntFunction;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;

/** Today's figures and the report of the chosen period, following the counter live. */
final class OverviewModel {
    /** No event tells of midnight. */
    private static final Duration REFRESH = Duration.ofMinutes(1);

    private static final String[] EVENTS = {LiveEvent.STAMP_CLAIMED, LiveEvent.REWARD_REDEEMED, LiveEvent.TENANT_CHANGED
    };

    final ObjectProperty<ReportPeriod> period = new SimpleObjectProperty<>(ReportPeriod.DAY);
    final Remote<Figures> figures;
    final Remote<Report> report;
    private final ApiClient api;

    record Figures(ReportRow today, CardTotals totals) {}

    record Report(ReportPeriod period, List<ReportRow> rows) {
        int sum(ToIntFunction<ReportRow> figure) {
            return rows.stream().mapToInt(figure).sum();
        }
    }

    OverviewModel(Shop shop, Scope scope) {
        api = shop.api();
        figures = shop.watch(scope, this::readFigures, EVENTS);
        report = shop.watch(scope, () -> readReport(ReportPeriod.DAY), EVENTS);
        period.subscribe((before, chosen) -> report.switchTo(() -> readReport(chosen)));
        scope.every(REFRESH, () -> {
            figures.reload();
            report.reload();
        });
    }

    /** The report's last day is today by the server's clock, which is the one that counts. */
    private Figures readFigures() {
        List<ReportRow> days = readReport(ReportPeriod.DAY).rows();
        return new Figures(days.get(days.size() - 1), api.call(ReportRoutes.TOTALS));
    }

    private Report readReport(ReportPeriod by) {
        return new Report(
                by,
                api.call(ReportRoutes.STAMPS, new ReportQuery(by, null, null)).items());
    }
}
