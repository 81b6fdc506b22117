package de.lokaltreu.admin.widgets;

import de.lokaltreu.admin.state.Change;
import de.lokaltreu.admin.state.Scope;
import de.lokaltreu.admin.state.Submission;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.scene.Node;

/** Asks before one change, and sends it. What is typed here is out of reach of a list that is read again. */
public final class ChangeDialog {
    private final Ui ui;
    private final Submission submission;
    private final String key;
    private final Object[] arguments;
    private final List<Node> fields = new ArrayList<>();
    private boolean destructive;

    /** With the messages {@code key.title}, {@code key.text} and {@code key.yes}. */
    public ChangeDialog(Ui ui, Scope scope, String key, Object... arguments) {
        this.ui = ui;
        this.submission = new Submission(scope);
        this.key = key;
        this.arguments = arguments;
    }

    public ChangeDialog destructive() {
        destructive = true;
        return this;
    }

    public ChangeDialog with(Node... inputs) {
        fields.addAll(List.of(inputs));
        return this;
    }

    public ChangeDialog withIf(boolean offered, Node input) {
        return offered ? with(input) : this;
    }

    /** It stays open until the change has been made. */
    public <T> void send(Supplier<Change<T>> typed, Consumer<? super T> done) {
        Runnable action = () -> submission.send(typed.get(), answer -> {
            ui.dialogs().close();
            done.accept(answer);
        });
        FormDialog.ask(ui, key, arguments, destructive, submission, action, fields);
    }
}
