package de.lokaltreu.admin.widgets;

import de.lokaltreu.admin.state.PagedList;
import de.lokaltreu.admin.state.Selection;
import de.lokaltreu.desktop.look.Controls;
import java.util.List;
import java.util.function.Function;
import javafx.scene.Node;
import javafx.scene.control.ListView;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;

/** A long list in which one row is chosen, by mouse or arrow keys. Choice and position outlast each new reading. */
public final class PickList<T> extends ListView<T> {
    private final Selection<T> selection;
    private boolean following;

    public PickList(Selection<T> selection, Function<T, Region> row) {
        this.selection = selection;
        getStyleClass().add("pick-list");
        setPrefHeight(200);
        setCellFactory(list -> new WrappingCell<>(row));
        getSelectionModel().selectedItemProperty().subscribe((before, item) -> {
            if (!following && item != null) {
                selection.id.set(selection.idOf.apply(item));
            }
        });
        selection.id.subscribe((before, id) -> show(getItems()));
    }

    /** On a sheet, with its empty, loading and failed states, and a button while there is more. */
    public static <T> Region paged(
            Ui ui, PagedList<T> list, Selection<T> selection, Function<T, Region> row, Node empty) {
        PickList<T> rows = new PickList<>(selection, row);
        rows.setPlaceholder(empty);
        list.read.onValue(page -> rows.show(page.items()));
        return onSheet(new RemoteView(ui, list.read, new VBox(4, Layouts.grown(rows), Rows.more(ui, "more", list))));
    }

    public static Region onSheet(Region list) {
        return Controls.styled(Layouts.sheet(Layouts.grown(list)), "list-sheet");
    }

    public void show(List<T> items) {
        following = true;
        if (!items.equals(getItems())) {
            getItems().setAll(items);
        }
        int chosen = items.stream().map(selection.idOf).toList().indexOf(selection.id.get());
        if (chosen < 0) {
            getSelectionModel().clearSelection();
        } else {
            getSelectionModel().select(chosen);
            getFocusModel().focus(chosen);
        }
        following = false;
    }
}
