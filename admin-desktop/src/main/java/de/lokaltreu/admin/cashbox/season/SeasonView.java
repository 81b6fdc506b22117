package de.lokaltreu.admin.cashbox.season;

import de.lokaltreu.admin.cashbox.common.CashboxContext;
import de.lokaltreu.admin.cashbox.common.DateRangeFilter;
import de.lokaltreu.admin.cashbox.common.ExportButtons;
import de.lokaltreu.admin.state.RemoteValue;
import de.lokaltreu.admin.widgets.BarChartView;
import de.lokaltreu.admin.widgets.ChartData;
import de.lokaltreu.admin.widgets.ChartPanel;
import de.lokaltreu.admin.widgets.DetailsPane;
import de.lokaltreu.admin.widgets.DownloadView;
import de.lokaltreu.admin.widgets.Layouts;
import de.lokaltreu.admin.widgets.Ui;
import de.lokaltreu.api.cashbox.reports.SeasonFigures;
import de.lokaltreu.api.cashbox.reports.SeasonFile;
import de.lokaltreu.api.cashbox.reports.SeasonQuery;
import de.lokaltreu.api.cashbox.reports.SeasonRoutes;
import de.lokaltreu.desktop.look.Controls;
import java.time.format.DateTimeFormatter;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import javafx.scene.Node;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** Charts by month and by reason, and the season's report as a file. */
public final class SeasonView extends StackPane {
    private static final int MOST_BARS = 12;

    private final CashboxContext cash;
    private final Ui ui;
    private final DateRangeFilter span = new DateRangeFilter();

    public SeasonView(CashboxContext cash) {
        this.cash = cash;
        ui = cash.ui;
        RemoteValue<SeasonFigures> figures = cash.watch(source());
        span.onChange(() -> figures.switchTo(source()));
        SeasonControls seasons = new SeasonControls(cash, span);
        DownloadView downloads = cash.context.downloads();
        Node exports = ExportButtons.of(ui, downloads, ui.text("season.file"), format -> {
            SeasonFile file =
                    new SeasonFile(format, span.days().from(), span.days().to());
            return api -> api.call(SeasonRoutes.REPORT, file);
        });
        VBox reasons = Controls.styled(new VBox(), "rows");
        figures.onValue(now -> reasons.getChildren().setAll(reasons(now.reasons())));
        getChildren()
                .add(cash.page(
                        "cashSeason",
                        Layouts.column(
                                Layouts.filters(
                                        seasons.choice(),
                                        span.fields(ui),
                                        ui.quiet("season.allTime", Feather.X, span::clear)),
                                seasons.buttons(),
                                downloads,
                                Layouts.columns(
                                        ChartPanel.bars(
                                                ui,
                                                "players",
                                                figures,
                                                now -> chart(
                                                        now,
                                                        "season.players",
                                                        month -> month.fines() + month.drinks() + month.dues(),
                                                        SeasonFigures.MonthSums::paid)),
                                        ChartPanel.bars(
                                                ui,
                                                "team",
                                                figures,
                                                now -> chart(
                                                        now,
                                                        "season.team",
                                                        SeasonFigures.MonthSums::moneyIn,
                                                        SeasonFigures.MonthSums::moneyOut))),
                                Layouts.sheet(ui.label("season.reasons", "section-title"), reasons)),
                        exports));
    }

    private Callable<SeasonFigures> source() {
        SeasonQuery days = span.days();
        return () -> cash.api.call(SeasonRoutes.FIGURES, days);
    }

    private ChartData chart(
            SeasonFigures figures,
            String key,
            ToLongFunction<SeasonFigures.MonthSums> first,
            ToLongFunction<SeasonFigures.MonthSums> second) {
        List<SeasonFigures.MonthSums> months = figures.months();
        Map<String, List<SeasonFigures.MonthSums>> bars = bars(months);
        return new ChartData(
                ui.text(key),
                ui.text(
                        key + ".summary",
                        cash.euros(months.stream().mapToLong(first).sum()),
                        cash.euros(months.stream().mapToLong(second).sum())),
                List.copyOf(bars.keySet()),
                List.of(
                        wholeEuros(key + ".first", bars.values(), first),
                        wholeEuros(key + ".second", bars.values(), second)));
    }

    /** By their captions: months, or quarters or years where there would be too many. */
    private Map<String, List<SeasonFigures.MonthSums>> bars(List<SeasonFigures.MonthSums> months) {
        String pattern =
                months.size() <= MOST_BARS ? "MMM\nyy" : months.size() <= 3 * (MOST_BARS - 1) ? "'Q'Q\nyy" : "yyyy";
        DateTimeFormatter format =
                DateTimeFormatter.ofPattern(pattern, ui.messages().locale());
        return months.stream()
                .collect(Collectors.groupingBy(
                        month -> format.format(month.month()), LinkedHashMap::new, Collectors.toList()));
    }

    private BarChartView.Figure wholeEuros(
            String key, Collection<List<SeasonFigures.MonthSums>> bars, ToLongFunction<SeasonFigures.MonthSums> cents) {
        return new BarChartView.Figure(
                ui.text(key),
                bars.stream()
                        .map(months -> (int)
                                Math.round(months.stream().mapToLong(cents).sum() / 100.0))
                        .toList());
    }

    private List<Node> reasons(List<SeasonFigures.ReasonSum> sums) {
        if (sums.isEmpty()) {
            return List.of(ui.label("cashEntries.empty", "muted"));
        }
        double largest = sums.stream().mapToLong(SeasonFigures.ReasonSum::cents).reduce(1, Math::max);
        return sums.stream()
                .<Node>map(sum -> Layouts.row(
                        Layouts.entry(
                                sum.reason(), DetailsPane.line(ui.textOf("cash.kind", sum.kind()), sum.count() + " ×")),
                        Layouts.grown(new ProgressBar(Math.max(0, sum.cents() / largest))),
                        cash.amount(sum.cents())))
                .toList();
    }
}
