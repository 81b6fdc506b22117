package de.lokaltreu.desktop.look;

import atlantafx.base.theme.Styles;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.Region;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;

/** Shorthands for the controls that every screen has. */
public final class Controls {
    private Controls() {}

    /** A label that wraps and is never cut short. */
    public static Label text(String text, String... styleClasses) {
        Label label = styled(new Label(text), styleClasses);
        label.setWrapText(true);
        label.setMinHeight(Region.USE_PREF_SIZE);
        return label;
    }

    public static Button button(String text, Runnable action) {
        Button button = new Button(text);
        button.setMnemonicParsing(false);
        button.setMinWidth(Region.USE_PREF_SIZE);
        button.setOnAction(event -> action.run());
        return button;
    }

    public static Button button(String text, Ikon icon, Runnable action) {
        Button button = button(text, action);
        button.setGraphic(new FontIcon(icon));
        return button;
    }

    /** Marks the one action that a screen is for. */
    public static Button primary(Button button) {
        return styled(button, Styles.ACCENT);
    }

    public static <N extends Node> N styled(N node, String... styleClasses) {
        node.getStyleClass().addAll(styleClasses);
        return node;
    }

    public static <N extends Node> N named(String id, N node) {
        node.setId(id);
        return node;
    }

    /** While hidden, the node takes no room either. */
    public static <N extends Node> N shownWhile(ObservableValue<Boolean> condition, N node) {
        node.visibleProperty().bind(condition);
        node.managedProperty().bind(node.visibleProperty());
        return node;
    }
}
