package de.lokaltreu.admin.widgets;

import javafx.beans.value.ObservableValue;
import javafx.scene.control.Label;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;

/** A shop's logo on white, or its initial where it has none. */
public final class LogoBadge extends StackPane {
    public LogoBadge(ObservableValue<String> name, ObservableValue<@Nullable Image> logo, double size) {
        ImageView picture = new ImageView();
        picture.imageProperty().bind(logo);
        picture.setPreserveRatio(true);
        picture.setFitWidth(size - 8);
        picture.setFitHeight(size - 8);
        Label initial = new Label();
        initial.textProperty().bind(name.map(LogoBadge::initialOf));
        initial.visibleProperty().bind(picture.imageProperty().isNull());
        getChildren().addAll(initial, picture);
        getStyleClass().add("logo-badge");
        setMinSize(size, size);
        setMaxSize(size, size);
    }

    private static String initialOf(String name) {
        return name.codePoints()
                .filter(Character::isLetterOrDigit)
                .mapToObj(letter -> Character.toString(Character.toUpperCase(letter)))
                .findFirst()
                .orElse("");
    }
}
