package de.lokaltreu.admin.stamps.reports;

import static java.util.Objects.requireNonNullElse;

import de.lokaltreu.admin.shell.ScreenContext;
import de.lokaltreu.admin.state.TimeFormatter;
import de.lokaltreu.admin.widgets.DownloadView;
import de.lokaltreu.admin.widgets.Inputs;
import de.lokaltreu.admin.widgets.Layouts;
import de.lokaltreu.admin.widgets.RemoteView;
import de.lokaltreu.admin.widgets.Ui;
import de.lokaltreu.api.stamps.DayRange;
import de.lokaltreu.api.stamps.RangeReport;
import de.lokaltreu.api.stamps.ReportPeriod;
import de.lokaltreu.api.stamps.ReportQuery;
import de.lokaltreu.desktop.look.Controls;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javafx.geometry.HPos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** Any month or range beside the one before: as sums, as a chart, by branch and as a table. */
public final class RangeView extends StackPane {
    private static final List<String> FIGURES = List.of("stamps", "rewards", "newCards", "returningCards");

    private final Ui ui;
    private final TimeFormatter times;

    public RangeView(ScreenContext context) {
        ui = context.ui();
        times = context.times();
        RangeModel model = new RangeModel(context.shop(), context.scope());
        ReportChart chart = new ReportChart(ui, ReportSubject.STAMPS);
        VBox sums = Controls.named("range-sums", Layouts.sheet());
        VBox branches = Controls.named("range-branches", Layouts.sheet());
        VBox periods = Controls.named("range-table", Layouts.sheet());
        model.report.onValue(report -> {
            sums.getChildren()
                    .setAll(
                            table(
                                    "range.column.range",
                                    List.of(
                                            Map.entry(days(report.range()), report.total()),
                                            Map.entry(
                                                    ui.text("range.before", days(report.rangeBefore())),
                                                    report.totalBefore()))),
                            Controls.text(ui.text("range.notSeen", report.cardsNotSeen()), "muted"));
            chart.show(new Report(
                    report.period(),
                    report.rows().stream()
                            .map(row -> new Report.Row(row.day(), List.of(row.stamps(), row.rewards())))
                            .toList()));
            Layouts.shownIf(!report.branches().isEmpty(), branches)
                    .getChildren()
                    .setAll(table(
                            "range.column.branch",
                            report.branches().stream()
                                    .map(row -> Map.entry(
                                            requireNonNullElse(row.branch(), ui.text("range.noBranch")), row.figures()))
                                    .toList()));
            periods.getChildren()
                    .setAll(table(
                            Ui.keyOf("range.column", report.period()),
                            report.rows().stream()
                                    .map(row -> Map.entry(
                                            times.day(row.day()),
                                            new RangeReport.Figures(
                                                    row.stamps(), row.rewards(), row.newCards(), row.returningCards())))
                                    .toList()));
        });
        Node choice = Layouts.filters(
                ui.field("range.from", Inputs.day(ui, model.from)),
                ui.field("range.to", Inputs.day(ui, model.to)),
                ui.quiet("range.earlier", Feather.CHEVRON_LEFT, () -> model.stepMonths(-1)),
                ui.quiet("range.later", Feather.CHEVRON_RIGHT, () -> model.stepMonths(1)));
        DownloadView downloads = context.downloads();
        Button export = ui.button(
                "export",
                Feather.DOWNLOAD,
                () -> new ExportDialog(context, downloads)
                        .show(new ReportQuery(
                                ReportPeriod.DAY,
                                model.range().from(),
                                model.range().to())));
        getChildren()
                .add(Layouts.page(
                        ui,
                        "range",
                        Layouts.column(
                                downloads,
                                choice,
                                new RemoteView(
                                        ui,
                                        model.report,
                                        Layouts.column(sums, Layouts.sheet(chart.bars), branches, periods))),
                        export));
    }

    private String days(DayRange range) {
        return times.day(range.from()) + " – " + times.day(range.to());
    }

    private Node table(String firstColumn, List<Map.Entry<String, RangeReport.Figures>> rows) {
        GridPane table = new GridPane(12, 6);
        table.getColumnConstraints().add(column(32, HPos.LEFT));
        table.addRow(0, ui.label(firstColumn, "caption"));
        for (String figure : FIGURES) {
            table.getColumnConstraints().add(column(17, HPos.RIGHT));
            table.addRow(0, ui.label("range.column." + figure, "caption"));
        }
        for (Map.Entry<String, RangeReport.Figures> row : rows) {
            int line = table.getRowCount();
            RangeReport.Figures figures = row.getValue();
            table.addRow(line, Controls.text(row.getKey()));
            Stream.of(figures.stamps(), figures.rewards(), figures.newCards(), figures.returningCards())
                    .forEach(number -> table.addRow(line, Controls.text(ui.text("number", number))));
        }
        return table;
    }

    private static ColumnConstraints column(int percent, HPos alignment) {
        ColumnConstraints column = new ColumnConstraints();
        column.setPercentWidth(percent);
        column.setHalignment(alignment);
        return column;
    }
}
