package de.lokaltreu.admin.widgets;

import atlantafx.base.theme.Styles;
import de.lokaltreu.admin.state.Submission;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBoxBase;
import javafx.scene.control.TextInputControl;
import javafx.util.Subscription;

/** Marks the input that a form's complaint is about, and takes the complaint back once the input changes. */
final class FieldFaults {

    /** The API's names for inputs that the forms call otherwise. */
    private static final Map<String, String> ALIASES = Map.of("cents", "amount", "pricecents", "amount");

    private final Submission submission;
    private final Node complaint;
    private Subscription marked = Subscription.EMPTY;

    private FieldFaults(Submission submission, Node complaint) {
        this.submission = submission;
        this.complaint = complaint;
    }

    static void follow(Submission submission, Node complaint) {
        submission.faultyInput().subscribe(new FieldFaults(submission, complaint)::show);
    }

    static boolean isShown(Node node) {
        return ancestors(node).allMatch(Node::isVisible);
    }

    private void show(String name) {
        marked.unsubscribe();
        marked = Subscription.EMPTY;
        if (name.isEmpty()) {
            return;
        }
        List<Node> inputs = inputs();
        inputs.stream().filter(input -> isCalled(input, name)).findFirst().ifPresent(input -> {
            input.pseudoClassStateChanged(Styles.STATE_DANGER, true);
            input.requestFocus();
            marked = () -> input.pseudoClassStateChanged(Styles.STATE_DANGER, false);
        });
        // Any input may be the correction: the start of a period as well as its end.
        inputs.forEach(input -> marked = marked.and(onEdit(input, () -> submission.passes(Optional.empty()))));
    }

    private List<Node> inputs() {
        Node form = ancestors(complaint)
                .filter(node -> node.getStyleClass().contains("dialog") || node.getParent() == null)
                .findFirst()
                .orElseThrow();
        return Stream.of(".text-input", ".combo-box-base", ".check-box")
                .flatMap(kind -> form.lookupAll(kind).stream())
                .filter(FieldFaults::isShown)
                .toList();
    }

    /** An input's id is its message key, which a complaint's key starts with and which ends in the API's name. */
    private static boolean isCalled(Node input, String name) {
        String id = Objects.requireNonNullElse(input.getId(), "").toLowerCase(Locale.ROOT);
        String wanted = name.toLowerCase(Locale.ROOT).replace('.', '-');
        return !id.isEmpty()
                && (wanted.startsWith(id + "-") || id.endsWith("-" + ALIASES.getOrDefault(wanted, wanted)));
    }

    private static Subscription onEdit(Node input, Runnable edited) {
        if (input instanceof TextInputControl text) {
            // Forms empty a password themselves after a refusal, which is no correction.
            return text.textProperty().subscribe((before, now) -> {
                if (text.getLength() > 0) {
                    edited.run();
                }
            });
        } else if (input instanceof ComboBoxBase<?> choice) {
            return choice.valueProperty().subscribe((before, now) -> edited.run());
        }
        return input instanceof CheckBox tick
                ? tick.selectedProperty().subscribe((before, now) -> edited.run())
                : Subscription.EMPTY;
    }

    private static Stream<Node> ancestors(Node node) {
        return Stream.iterate(node, Objects::nonNull, Node::getParent);
    }
}
