package de.lokaltreu.admin.stamps.overview;

import de.lokaltreu.admin.widgets.Ui;
import de.lokaltreu.api.stamps.ReportPeriod;
import de.lokaltreu.api.stamps.ReportRow;
import java.time.format.DateTimeFormatter;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.function.ToIntFunction;
import javafx.scene.chart.BarChart;
import javafx.scene.chart.CategoryAxis;
import javafx.scene.chart.NumberAxis;
import javafx.scene.control.Tooltip;

/** Stamps and rewards as bars. */
final class ReportChart extends BarChart<String, Number> {
    private static final int TICKS = 4;

    private final Ui ui;

    ReportChart(Ui ui) {
        super(new CategoryAxis(), new NumberAxis(0, TICKS, 1));
        this.ui = ui;
        setId("chart");
        setAnimated(false);
        setVerticalGridLinesVisible(false);
        setBarGap(1);
        setMinHeight(220);
        setPrefHeight(220);
        ((NumberAxis) getYAxis()).setMinorTickVisible(false);
    }

    void show(OverviewModel.Report report) {
        int highest = report.rows().stream()
                .mapToInt(row -> Math.max(row.stamps(), row.rewards()))
                .max()
                .orElse(0);
        NumberAxis counts = (NumberAxis) getYAxis();
        counts.setTickUnit(tickUnit(highest));
        counts.setUpperBound(counts.getTickUnit() * TICKS);
        setCategoryGap(report.period() == ReportPeriod.DAY ? 6 : 22);
        getData().clear();
        getData().add(series("overview.stamps", report, ReportRow::stamps));
        getData().add(series("overview.rewards", report, ReportRow::rewards));
        for (Series<String, Number> series : getData()) {
            for (Data<String, Number> bar : series.getData()) {
                String says =
                        ui.text("overview.bar", bar.getXValue().replace('\n', ' '), series.getName(), bar.getYValue());
                bar.getNode().setOnMouseEntered(first -> Tooltip.install(bar.getNode(), new Tooltip(says)));
            }
        }
    }

    /** A round, whole number: half a stamp does not exist. */
    static int tickUnit(int highest) {
        for (int magnitude = 1; ; magnitude *= 10) {
            for (int step : new int[] {1, 2, 3, 5}) {
                if (step * magnitude * TICKS >= highest) {
                    return step * magnitude;
                }
            }
        }
    }

    private Series<String, Number> series(String key, OverviewModel.Report report, ToIntFunction<ReportRow> figure) {
        DateTimeFormatter caption = DateTimeFormatter.ofPattern(
                ui.text("format.chart." + report.period().name().toLowerCase(Locale.ROOT)),
                ui.messages().locale());
        Series<String, Number> series = new Series<>();
        series.setName(ui.text(key));
        Set<String> taken = new HashSet<>();
        for (ReportRow row : report.rows()) {
            // The axis needs unique captions, and the first days of March have the weekdays of February's.
            String label = caption.format(row.day());
            series.getData().add(new Data<>(taken.add(label) ? label : label + " ", figure.applyAsInt(row)));
        }
        return series;
    }
}
