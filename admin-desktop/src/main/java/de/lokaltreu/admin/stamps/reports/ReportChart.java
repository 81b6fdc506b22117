package de.lokaltreu.admin.stamps.reports;

import de.lokaltreu.admin.widgets.Ui;
import de.lokaltreu.api.stamps.ReportPeriod;
import java.time.format.DateTimeFormatter;
import java.util.HashSet;
import java.util.Set;
import javafx.scene.chart.BarChart;
import javafx.scene.chart.CategoryAxis;
import javafx.scene.chart.NumberAxis;
import javafx.scene.control.Tooltip;

/** Two figures as bars. */
final class ReportChart extends BarChart<String, Number> {
    private static final int TICKS = 4;

    private final Ui ui;
    private final Subject subject;

    ReportChart(Ui ui, Subject subject) {
        super(new CategoryAxis(), new NumberAxis(0, TICKS, 1));
        this.ui = ui;
        this.subject = subject;
        setId("chart");
        setAnimated(false);
        setVerticalGridLinesVisible(false);
        setBarGap(1);
        setMinHeight(220);
        setPrefHeight(220);
        ((NumberAxis) getYAxis()).setMinorTickVisible(false);
    }

    void show(Report report) {
        NumberAxis counts = (NumberAxis) getYAxis();
        counts.setTickUnit(tickUnit(report.highest(Subject.DRAWN)));
        counts.setUpperBound(counts.getTickUnit() * TICKS);
        setCategoryGap(report.period() == ReportPeriod.DAY ? 6 : 22);
        getData().clear();
        for (int figure = 0; figure < Subject.DRAWN; figure++) {
            getData().add(series(report, figure));
        }
        for (Series<String, Number> series : getData()) {
            for (Data<String, Number> bar : series.getData()) {
                String says =
                        ui.text("figure.bar", bar.getXValue().replace('\n', ' '), series.getName(), bar.getYValue());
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

    private Series<String, Number> series(Report report, int figure) {
        DateTimeFormatter caption = DateTimeFormatter.ofPattern(
                ui.textOf("format.chart", report.period()), ui.messages().locale());
        Series<String, Number> series = new Series<>();
        series.setName(ui.text(subject.legendKey(figure)));
        Set<String> taken = new HashSet<>();
        for (Report.Row row : report.rows()) {
            // The axis needs unique captions, and the first days of March have the weekdays of February's.
            String label = caption.format(row.day());
            series.getData()
                    .add(new Data<>(
                            taken.add(label) ? label : label + " ",
                            row.figures().get(figure)));
        }
        return series;
    }
}
