package de.lokaltreu.admin.widgets;

import java.util.List;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Control;
import javafx.scene.control.TextField;

/** Puts the cursor where the owner will type first. */
public final class Focus {
    private Focus() {}

    /** The first empty input, else the first input, else the first button. */
    public static void first(Parent within) {
        // A scroll pane's content and a spinner's editor join the scene only with their skins.
        Platform.runLater(() -> {
            within.applyCss();
            List<Node> nodes = shown(within).toList();
            nodes.stream()
                    .filter(node -> node instanceof TextField input && input.getLength() == 0)
                    .findFirst()
                    .or(() -> nodes.stream()
                            .filter(Node::isFocusTraversable)
                            .filter(Control.class::isInstance)
                            .findFirst())
                    .ifPresent(Node::requestFocus);
        });
    }

    private static Stream<Node> shown(Node node) {
        Stream<Node> children = node instanceof Parent parent
                ? parent.getChildrenUnmodifiable().stream()
                        .filter(Node::isVisible)
                        .flatMap(Focus::shown)
                : Stream.empty();
        return Stream.concat(Stream.of(node), children);
    }
}
