package de.lokaltreu.admin.club.figures;

import de.lokaltreu.admin.state.RemoteValue;
import de.lokaltreu.admin.state.TimeFormatter;
import de.lokaltreu.admin.widgets.BarChartView;
import de.lokaltreu.admin.widgets.ChartPanel;
import de.lokaltreu.admin.widgets.Inputs;
import de.lokaltreu.admin.widgets.Ui;
import de.lokaltreu.api.club.figures.NightFigures;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import javafx.beans.property.SimpleStringProperty;
import javafx.scene.chart.AreaChart;
import javafx.scene.chart.NumberAxis;
import javafx.scene.layout.VBox;

/** The head count through a night. Its axis counts real hours, so the one that the clocks repeat shows twice. */
final class HeadCountCurve extends AreaChart<Number, Number> {
    private static final double HOUR = 3600;

    private HeadCountCurve(TimeFormatter times) {
        super(new NumberAxis(0, 1, 1), new NumberAxis(0, 4, 1));
        getStyleClass().add("curve");
        setAnimated(false);
        setCreateSymbols(false);
        setLegendVisible(false);
        setVerticalGridLinesVisible(false);
        setVerticalZeroLineVisible(false);
        setMinHeight(160);
        setPrefHeight(160);
        ((NumberAxis) getYAxis()).setMinorTickVisible(false);
        NumberAxis hours = (NumberAxis) getXAxis();
        hours.setMinorTickVisible(false);
        hours.setTickLabelFormatter(Inputs.<Number>converter(
                hour -> times.format("format.time", Instant.ofEpochSecond(Math.round(hour.doubleValue() * HOUR))),
                never -> 0));
    }

    static VBox onSheet(Ui ui, TimeFormatter times, RemoteValue<NightFigures> figures) {
        HeadCountCurve curve = new HeadCountCurve(times);
        figures.onValue(night -> curve.show(Stream.concat(night.timeline().stream(), Stream.ofNullable(night.peak()))
                .sorted(Comparator.comparing(NightFigures.HeadCount::at))
                .toList()));
        return ChartPanel.of(
                ui,
                "inside",
                figures,
                new SimpleStringProperty(ui.text("night.inside")),
                figures.value().map(new NightCharts(times)::peak),
                curve);
    }

    private void show(List<NightFigures.HeadCount> timeline) {
        Series<Number, Number> counts = new Series<>();
        timeline.forEach(count -> counts.getData().add(new Data<>(hourOf(count), count.inside())));
        NumberAxis hours = (NumberAxis) getXAxis();
        hours.setTickLabelsVisible(!timeline.isEmpty());
        if (!timeline.isEmpty()) {
            hours.setLowerBound(Math.floor(hourOf(timeline.get(0))));
            hours.setUpperBound(
                    Math.max(hours.getLowerBound() + 1, Math.ceil(hourOf(timeline.get(timeline.size() - 1)))));
        }
        BarChartView.fit(
                (NumberAxis) getYAxis(),
                timeline.stream().mapToInt(NightFigures.HeadCount::inside).max().orElse(0));
        getData().setAll(List.of(counts));
    }

    private static double hourOf(NightFigures.HeadCount count) {
        return count.at().getEpochSecond() / HOUR;
    }
}
