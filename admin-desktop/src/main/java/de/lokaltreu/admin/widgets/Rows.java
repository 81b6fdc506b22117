package de.lokaltreu.admin.widgets;

import de.lokaltreu.admin.state.PagedList;
import de.lokaltreu.desktop.look.Controls;
import java.util.List;
import java.util.function.Function;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** A list that grows with its page, or a panel that says why it is empty. */
public final class Rows<T> extends VBox {
    private final Function<T, Node> row;
    private final Node empty;
    private @Nullable List<T> shown;

    public Rows(Function<T, Node> row, Node empty) {
        this.row = row;
        this.empty = empty;
        getStyleClass().add("rows");
    }

    /** With its loading and failed states, and a button {@code older} while there is more. */
    public static <T> Region paged(Ui ui, PagedList<T> list, Function<T, Node> row, Node empty) {
        Rows<T> rows = new Rows<>(row, empty);
        list.read.onValue(page -> rows.show(page.items()));
        Button older = ui.quiet("older", Feather.CHEVRONS_DOWN, list::extend);
        older.setMaxWidth(Double.MAX_VALUE);
        Controls.shownWhile(list.read.value().map(page -> page.next() != null).orElse(false), older);
        return new RemoteView(ui, list.read, Layouts.column(Layouts.sheet(rows, older)));
    }

    public void show(List<T> items) {
        // Rebuilding the same rows would take the focus from somebody using the keyboard.
        if (!items.equals(shown)) {
            shown = items;
            getChildren()
                    .setAll(
                            items.isEmpty()
                                    ? List.of(empty)
                                    : items.stream().map(row).toList());
        }
    }
}
