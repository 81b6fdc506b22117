package de.lokaltreu.admin.widgets;

import atlantafx.base.theme.Styles;
import de.lokaltreu.admin.state.Submission;
import de.lokaltreu.desktop.client.PendingAction;
import de.lokaltreu.desktop.look.Controls;
import de.lokaltreu.desktop.look.NoticeBox;
import de.lokaltreu.desktop.look.NoticeLevel;
import java.util.List;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.VBox;

/**
 * A confirmation that needs input, with the messages {@code key.title}, {@code key.text} and {@code key.yes}. It stays
 * open with its complaint until the action closes it.
 */
public final class FormDialog {
    private FormDialog() {}

    public static void ask(
            Ui ui, String key, boolean destructive, Submission submission, Runnable action, Node... fields) {
        ask(ui, key, new Object[0], destructive, submission, action, List.of(fields));
    }

    static void ask(
            Ui ui,
            String key,
            Object[] arguments,
            boolean destructive,
            Submission submission,
            Runnable action,
            List<Node> fields) {
        submission.passes(Optional.empty());
        Button no = ui.cancel();
        no.disableProperty().bind(submission.busy());
        Button yes = Controls.named("confirm-yes", ui.submit(key + ".yes", submission, action));
        if (destructive) {
            // Enter after the password must not be enough.
            yes.setDefaultButton(false);
            yes.getStyleClass().remove(Styles.ACCENT);
            yes.getStyleClass().add(Styles.DANGER);
        }
        String text = ui.text(key + ".text", arguments);
        VBox body = Layouts.column(destructive ? new NoticeBox(NoticeLevel.DANGER, text) : Controls.text(text));
        VBox inputs = Layouts.column(fields.toArray(Node[]::new));
        // What is typed now would not be what is sent again.
        inputs.disableProperty().bind(submission.unanswered());
        body.getChildren().addAll(Layouts.shownIf(!fields.isEmpty(), inputs), ui.wordsOf(submission));
        captionWhileUnanswered(
                submission, yes, PendingAction.wording(ui.messages().locale()).get("retry"));
        captionWhileUnanswered(submission, no, ui.text("later"));
        ui.dialogs().show(ui.text(key + ".title", arguments), body, no, yes);
        ui.dialogs().onClose(submission::leave);
        Focus.first(body);
    }

    private static void captionWhileUnanswered(Submission submission, Button button, String caption) {
        button.textProperty()
                .bind(Bindings.when(submission.unanswered()).then(caption).otherwise(button.getText()));
    }
}
