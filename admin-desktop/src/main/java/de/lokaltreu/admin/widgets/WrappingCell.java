package de.lokaltreu.admin.widgets;

import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;

/** A row that is as wide as its list, and as high as its texts then need. */
final class WrappingCell<T> extends ListCell<T> {
    private final Function<T, Region> row;
    private @Nullable T drawn;

    WrappingCell(Function<T, Region> row) {
        this.row = row;
        setContentDisplay(ContentDisplay.GRAPHIC_ONLY);
        setMinSize(0, 0);
        setPrefWidth(0);
        setMaxHeight(Double.MAX_VALUE);
    }

    @Override
    protected void updateItem(@Nullable T item, boolean empty) {
        super.updateItem(item, empty);
        T shown = empty ? null : item;
        if (!Objects.equals(shown, drawn)) {
            drawn = shown;
            Region content = shown == null ? null : row.apply(shown);
            setGraphic(content);
            setAccessibleText(
                    content == null
                            ? null
                            : content.lookupAll(".label").stream()
                                    .map(label -> ((Label) label).getText())
                                    .collect(Collectors.joining(", ")));
        }
    }

    @Override
    protected double computePrefHeight(double width) {
        double inner = (width > 0 ? width : getListView().getWidth()) - snappedLeftInset() - snappedRightInset();
        return getGraphic() == null ? 48 : snappedTopInset() + getGraphic().prefHeight(inner) + snappedBottomInset();
    }

    @Override
    protected void layoutChildren() {
        if (getGraphic() != null) {
            getGraphic()
                    .resizeRelocate(
                            snappedLeftInset(),
                            snappedTopInset(),
                            getWidth() - snappedLeftInset() - snappedRightInset(),
                            getHeight() - snappedTopInset() - snappedBottomInset());
        }
    }
}
