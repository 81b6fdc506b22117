package de.lokaltreu.admin.widgets;

import de.lokaltreu.desktop.look.AppIcon;
import de.lokaltreu.desktop.look.Controls;
import javafx.geometry.VPos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;

/** The arrangements that the screens share. {@code owner.css} has their measures. */
public final class Layouts {
    private Layouts() {}

    /** A screen with the messages {@code key.title} and {@code key.lead} on top, and its actions beside them. */
    public static VBox page(Ui ui, String key, Node body, Node... actions) {
        return page(ui.text(key + ".title"), ui.label(key + ".lead", "muted"), body, actions);
    }

    public static VBox page(String title, Node lead, Node body, Node... actions) {
        VBox titles = new VBox(4, Controls.text(title, "page-title"), lead);
        HBox head = row(grown(titles));
        head.getChildren().addAll(actions);
        head.setFillHeight(false);
        VBox.setVgrow(body, Priority.ALWAYS);
        return Controls.styled(new VBox(head, body), "page");
    }

    public static VBox sheet(Node... content) {
        return Controls.styled(new VBox(content), "sheet");
    }

    /** A line of a sheet with the messages {@code key} and {@code key.text}, and its controls beside them. */
    public static HBox setting(Ui ui, String key, Node... controls) {
        return setting(ui.text(key), ui.label(key + ".text", "muted"), controls);
    }

    public static HBox setting(String caption, Node explanation, Node... controls) {
        Label label = Controls.text(caption, "caption");
        HBox line = Controls.styled(row(grown(new VBox(2, label, explanation))), "setting");
        line.getChildren().addAll(controls);
        if (controls.length > 0) {
            label.setLabelFor(controls[0]);
        }
        return line;
    }

    /** Side by side, in equal widths. */
    public static HBox columns(Region... content) {
        HBox line = new HBox(16);
        for (Region column : content) {
            line.getChildren().add(grown(column));
        }
        return line;
    }

    public static Node roundIcon(Ikon icon) {
        return Controls.styled(new StackPane(new FontIcon(icon)), "round-icon");
    }

    public static Label pill(String text, String toneClass) {
        Label pill = Controls.text(text, "pill", toneClass);
        pill.setMinWidth(Region.USE_PREF_SIZE);
        return pill;
    }

    public static VBox column(Node... content) {
        return Controls.styled(new VBox(content), "stack");
    }

    public static HBox row(Node... content) {
        return Controls.styled(new HBox(content), "line");
    }

    /** Takes the spare room of its row or column, and gives way first where there is too little. */
    public static <R extends Region> R grown(R region) {
        HBox.setHgrow(region, Priority.ALWAYS);
        VBox.setVgrow(region, Priority.ALWAYS);
        region.setMinWidth(0);
        region.setPrefWidth(0);
        region.setMaxWidth(Double.MAX_VALUE);
        return region;
    }

    /** For a part that some accounts or items have, and others do not. */
    public static <N extends Node> N shownIf(boolean condition, N node) {
        node.setVisible(condition);
        node.setManaged(condition);
        return node;
    }

    /** Side by side as far as there is room, and then in further lines. */
    public static FlowPane flow(Node... content) {
        FlowPane flow = new FlowPane(8, 8, content);
        flow.setPrefWrapLength(0);
        return flow;
    }

    /** The controls that narrow a list. */
    public static FlowPane filters(Node... controls) {
        FlowPane bar = Controls.styled(new FlowPane(12, 8, controls), "filters");
        bar.setRowValignment(VPos.BOTTOM);
        return bar;
    }

    /** A row's name with a line of facts beneath it. */
    public static Region entry(String name, String facts) {
        return grown(new VBox(1, Controls.text(name, "caption"), Controls.text(facts, "muted", "hint")));
    }

    public static HBox figureTile(Ikon icon, Label number, Label caption) {
        Node words = new VBox(Controls.styled(number, "figure"), caption);
        return grown(Controls.styled(new HBox(roundIcon(icon), words), "sheet", "figure-tile"));
    }

    public static Region gap() {
        return grown(new Region());
    }

    /** Fills its room, and scrolls only in a window that is too small. */
    public static ScrollPane scrolling(Region content) {
        ScrollPane pane = new ScrollPane(content);
        pane.setFitToWidth(true);
        pane.setFitToHeight(true);
        pane.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        return pane;
    }

    /** Like {@link #centredForm}, with room for columns. */
    public static ScrollPane wideForm(String title, Node... content) {
        VBox form = Controls.styled(sheet(Controls.text(title, "page-title")), "form", "wide");
        form.getChildren().addAll(content);
        form.setMaxHeight(Region.USE_PREF_SIZE);
        return scrolling(Controls.styled(new VBox(form), "centred"));
    }

    /** One sheet in the middle of the window, for the screens before the sign-in. */
    public static ScrollPane centredForm(Ui ui, String key, Node... content) {
        VBox form = Controls.styled(sheet(ui.label(key + ".title", "page-title")), "form");
        form.getChildren().addAll(content);
        form.setMaxHeight(Region.USE_PREF_SIZE);
        return scrolling(Controls.styled(new VBox(AppIcon.mark(56), form), "centred"));
    }
}
