package de.lokaltreu.admin.club.figures;

import de.lokaltreu.admin.club.common.ClubQueries;
import de.lokaltreu.admin.club.common.EuroAmounts;
import de.lokaltreu.admin.shell.ScreenContext;
import de.lokaltreu.admin.state.Download;
import de.lokaltreu.admin.widgets.ChartPanel;
import de.lokaltreu.admin.widgets.DownloadView;
import de.lokaltreu.admin.widgets.Inputs;
import de.lokaltreu.admin.widgets.Layouts;
import de.lokaltreu.admin.widgets.SegmentedButtons;
import de.lokaltreu.admin.widgets.Ui;
import de.lokaltreu.api.club.figures.FigureRoutes;
import de.lokaltreu.api.club.figures.NightFigures;
import de.lokaltreu.api.club.figures.NightQuery;
import de.lokaltreu.desktop.look.Controls;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** One night's charts, a subject at a time. */
public final class NightsView extends StackPane {
    private enum Subject {
        INSIDE,
        GUESTS,
        ORDERS
    }

    private final Ui ui;
    private final NightsModel model;
    private final ObjectProperty<Subject> subject = new SimpleObjectProperty<>(Subject.INSIDE);

    public NightsView(ScreenContext context) {
        ui = context.ui();
        model = new NightsModel(context.shop(), context.scope());
        NightCharts charts = new NightCharts(context.times());
        Region sheets = new StackPane(
                about(Subject.INSIDE, HeadCountCurve.onSheet(ui, context.times(), model.figures)),
                about(
                        Subject.GUESTS,
                        ChartPanel.bars(ui, "ages", model.figures, charts::ages),
                        ChartPanel.bars(ui, "regulars", model.figures, charts::regulars)),
                about(Subject.ORDERS, products(charts), ChartPanel.bars(ui, "wait", model.compared, charts::waits)));
        Node subjects = new SegmentedButtons<>(ui, "nights", List.of(Subject.values()), subject, subject::set);
        DownloadView downloads = new DownloadView(ui, new Download(context.shop(), context.scope()));
        Button export = ui.button("nights.export", Feather.DOWNLOAD, () -> {
            LocalDate night = model.night.get().orElse(ClubQueries.tonight(context.shop()));
            downloads.save(
                    ui.text("nights.export.file", night.toString()),
                    api -> api.call(FigureRoutes.EXPORT, new NightQuery(night)));
        });
        getChildren()
                .add(Layouts.page(
                        ui,
                        "nights",
                        Layouts.column(
                                Layouts.row(nights(context), Layouts.gap(), subjects),
                                downloads,
                                Layouts.grown(sheets)),
                        export));
    }

    private Node nights(ScreenContext context) {
        ComboBox<Optional<LocalDate>> choice = Controls.named(
                "nights-night",
                Inputs.optional(
                        List.of(),
                        model.night,
                        ui.text("nav.tonight"),
                        night -> ClubQueries.night(context.times(), night)));
        choice.setAccessibleText(ui.text("nights.night"));
        choice.setPrefWidth(260);
        // Added rather than replaced, which would make the list forget its choice.
        model.nights.onValue(all -> all.stream()
                .filter(each -> each.night().isBefore(ClubQueries.tonight(context.shop())))
                .map(each -> Optional.of(each.night()))
                .filter(each -> !choice.getItems().contains(each))
                .forEach(choice.getItems()::add));
        return choice;
    }

    private Node about(Subject shown, Region... charts) {
        return Controls.shownWhile(subject.isEqualTo(shown), Layouts.columns(charts));
    }

    /** Lying bars, which leave room for long names. */
    private Region products(NightCharts charts) {
        VBox rows = Controls.styled(new VBox(10), "sales");
        model.figures.onValue(night -> rows.getChildren()
                .setAll(night.products().stream()
                        .map(product -> sales(product, night.products().get(0).quantity()))
                        .toList()));
        ScrollPane all = Layouts.scrolling(rows);
        all.setPrefHeight(200);
        return ChartPanel.of(
                ui,
                "products",
                model.figures,
                new SimpleStringProperty(ui.text("night.products")),
                model.figures.value().map(charts::sales),
                all);
    }

    private Node sales(NightFigures.ProductSales product, int most) {
        ProgressBar share = new ProgressBar((double) product.quantity() / most);
        share.setMaxWidth(Double.MAX_VALUE);
        Label amount = Layouts.pill(
                ui.text(
                        "night.products.amount",
                        product.quantity(),
                        EuroAmounts.shown(product.totalCents(), ui.messages().locale())),
                "tone-plain");
        return new VBox(3, Layouts.row(Layouts.grown(Controls.text(product.name())), amount), share);
    }
}
