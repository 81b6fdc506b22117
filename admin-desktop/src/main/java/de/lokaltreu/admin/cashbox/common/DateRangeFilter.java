package de.lokaltreu.admin.cashbox.common;

import de.lokaltreu.admin.widgets.Inputs;
import de.lokaltreu.admin.widgets.Ui;
import de.lokaltreu.api.cashbox.reports.SeasonQuery;
import java.time.LocalDate;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.layout.HBox;
import org.jspecify.annotations.Nullable;

/** The days that a list or a report is narrowed to. Picked the wrong way round, they mean the same span. */
public final class DateRangeFilter {
    private final ObjectProperty<@Nullable LocalDate> from = new SimpleObjectProperty<>();
    private final ObjectProperty<@Nullable LocalDate> to = new SimpleObjectProperty<>();

    public Node fields(Ui ui) {
        return new HBox(12, ui.field("cash.from", Inputs.day(ui, from)), ui.field("cash.to", Inputs.day(ui, to)));
    }

    public void onChange(Runnable listener) {
        from.subscribe((before, now) -> listener.run());
        to.subscribe((before, now) -> listener.run());
    }

    public void clear() {
        set(null, null);
    }

    public void set(@Nullable LocalDate first, @Nullable LocalDate last) {
        from.set(first);
        to.set(last);
    }

    public SeasonQuery days() {
        LocalDate first = from.get();
        LocalDate last = to.get();
        return first != null && last != null && first.isAfter(last)
                ? new SeasonQuery(last, first)
                : new SeasonQuery(first, last);
    }
}
