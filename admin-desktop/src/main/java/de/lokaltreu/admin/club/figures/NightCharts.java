package de.lokaltreu.admin.club.figures;

import static java.util.Objects.requireNonNull;

import de.lokaltreu.admin.club.common.EuroAmounts;
import de.lokaltreu.admin.state.TimeFormatter;
import de.lokaltreu.admin.widgets.BarChartView;
import de.lokaltreu.admin.widgets.ChartData;
import de.lokaltreu.admin.widgets.Ui;
import de.lokaltreu.api.club.figures.NightFigures;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** A night's figures, arranged as charts. */
record NightCharts(TimeFormatter times) {
    /** A group that the server leaves out gets no bar: a zero would be untrue. */
    ChartData ages(NightFigures night) {
        Double mean = night.meanAge();
        return chart(
                "ages",
                mean == null ? text("night.ages.few") : text("night.ages.summary", mean),
                night.ageGroups(),
                share -> text(Ui.keyOf("ageGroup", share.ageGroup())),
                NightFigures.AgeShare::guests);
    }

    ChartData regulars(NightFigures night) {
        List<Map.Entry<String, Integer>> kinds = List.of(
                Map.entry("new", night.newGuests()),
                Map.entry("returning", night.returningGuests()),
                Map.entry("walkIns", night.walkIns()));
        return chart(
                "regulars",
                text("night.regulars.summary", night.newGuests(), night.returningGuests(), night.walkIns()),
                kinds,
                kind -> text("night.regulars." + kind.getKey()),
                Map.Entry::getValue);
    }

    /** The last night is the chosen one. */
    ChartData waits(List<NightFigures> nights) {
        Integer seconds =
                nights.isEmpty() ? null : nights.get(nights.size() - 1).meanWaitSeconds();
        return chart(
                "wait",
                seconds == null ? text("night.wait.none") : text("night.wait.summary", duration(seconds)),
                nights.stream().filter(night -> night.meanWaitSeconds() != null).toList(),
                night -> times.format(
                        "format.night.short",
                        night.night().atStartOfDay(times.zone()).toInstant()),
                night -> Math.round(requireNonNull(night.meanWaitSeconds()) / 60f));
    }

    String peak(NightFigures night) {
        return Optional.ofNullable(night.peak())
                .map(count -> text("night.inside.summary", count.inside(), times.format("format.time", count.at())))
                .orElse(text("night.inside.none"));
    }

    String sales(NightFigures night) {
        long cents = night.products().stream()
                .mapToLong(NightFigures.ProductSales::totalCents)
                .sum();
        return text(
                "night.products.summary",
                night.orders(),
                EuroAmounts.shown(cents, times.messages().locale()));
    }

    String duration(int seconds) {
        return seconds < 60 ? text("night.seconds", seconds) : text("night.minutes", Math.round(seconds / 60f));
    }

    private <T> ChartData chart(
            String name, String summary, List<T> items, Function<T, String> caption, Function<T, Integer> value) {
        BarChartView.Figure figure = new BarChartView.Figure(
                text("night." + name + ".unit"), items.stream().map(value).toList());
        return new ChartData(
                text("night." + name), summary, items.stream().map(caption).toList(), List.of(figure));
    }

    private String text(String key, Object... arguments) {
        return times.messages().get(key, arguments);
    }
}
