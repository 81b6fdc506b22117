package de.lokaltreu.admin.stamps.overview;

import de.lokaltreu.admin.shell.Visit;
import de.lokaltreu.admin.stamps.counter.CounterScreen;
import de.lokaltreu.admin.widgets.Layouts;
import de.lokaltreu.admin.widgets.RemoteView;
import de.lokaltreu.admin.widgets.Ui;
import de.lokaltreu.api.stamps.ReportPeriod;
import de.lokaltreu.api.stamps.ReportRow;
import de.lokaltreu.desktop.look.Controls;
import de.lokaltreu.desktop.look.StatusPanel;
import de.lokaltreu.desktop.look.Tone;
import java.util.Locale;
import java.util.function.ToIntFunction;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** How the shop is doing: four figures and a chart. */
public final class OverviewView extends StackPane {
    private final Ui ui;
    private final OverviewModel model;

    public OverviewView(Visit visit) {
        ui = visit.ui();
        model = new OverviewModel(visit.shop(), visit.scope());
        HBox tiles = new HBox(
                16,
                tile("stamps", Feather.CHECK_CIRCLE, figures -> figures.today().stamps()),
                tile("rewards", Feather.GIFT, figures -> figures.today().rewards()),
                tile("newCards", Feather.USER_PLUS, figures -> figures.today().newCards()),
                tile("open", Feather.CLOCK, figures -> figures.totals().rewardsOpen()));
        Button stamp = ui.button(
                "overview.counter", Feather.CHECK_CIRCLE, () -> visit.goTo().accept(CounterScreen.OPEN));
        RemoteView body = new RemoteView(ui, model.figures, Layouts.column(tiles, Layouts.grown(history())));
        getChildren().add(Layouts.page(ui, "overview", body, Controls.primary(stamp)));
    }

    private Node tile(String name, Ikon icon, ToIntFunction<OverviewModel.Figures> figure) {
        Label number = Controls.named("figure-" + name, Controls.styled(new Label(), "figure"));
        model.figures.onValue(figures -> number.setText(ui.text("number", figure.applyAsInt(figures))));
        Node badge = Controls.styled(new StackPane(new FontIcon(icon)), "round-icon");
        Node words = new VBox(number, ui.label("overview.figure." + name, "muted"));
        return Layouts.grown(Controls.styled(new HBox(badge, words), "sheet", "figure-tile"));
    }

    private VBox history() {
        ReportChart chart = new ReportChart(ui);
        Label summary = Controls.named("overview-summary", Controls.text("", "muted"));
        Node empty = new StatusPanel(
                Tone.INFO, Feather.BAR_CHART_2, ui.text("overview.empty"), ui.text("overview.empty.text"));
        model.report.onValue(report -> {
            int stamps = report.sum(ReportRow::stamps);
            int rewards = report.sum(ReportRow::rewards);
            chart.show(report);
            chart.setVisible(stamps + rewards > 0);
            empty.setVisible(!chart.isVisible());
            summary.setText(ui.text(
                    "overview.summary",
                    ui.text(key(report.period()) + ".span", report.rows().size()),
                    stamps,
                    rewards,
                    report.sum(ReportRow::newCards),
                    report.sum(ReportRow::returningCards)));
        });
        HBox head = Layouts.row(
                Layouts.grown(new VBox(2, ui.label("overview.history", "section-title"), summary)), periods());
        return Layouts.sheet(head, Layouts.grown(new RemoteView(ui, model.report, new StackPane(chart, empty))));
    }

    private Node periods() {
        HBox buttons = Controls.styled(new HBox(), "segments");
        for (ReportPeriod period : ReportPeriod.values()) {
            Button button = ui.button(key(period), () -> model.period.set(period));
            model.period.subscribe(
                    chosen -> button.pseudoClassStateChanged(PseudoClass.getPseudoClass("current"), chosen == period));
            buttons.getChildren().add(button);
        }
        buttons.setMaxHeight(USE_PREF_SIZE);
        return buttons;
    }

    private static String key(ReportPeriod period) {
        return "period." + period.name().toLowerCase(Locale.ROOT);
    }
}
