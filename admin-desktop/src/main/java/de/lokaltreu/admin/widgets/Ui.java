package de.lokaltreu.admin.widgets;

import atlantafx.base.theme.Styles;
import de.lokaltreu.admin.state.Submission;
import de.lokaltreu.desktop.client.PendingAction;
import de.lokaltreu.desktop.look.ConfirmationPrompt;
import de.lokaltreu.desktop.look.Controls;
import de.lokaltreu.desktop.look.DialogHost;
import de.lokaltreu.desktop.look.NoticeBox;
import de.lokaltreu.desktop.look.NoticeLevel;
import de.lokaltreu.desktop.look.StatusPanel;
import de.lokaltreu.desktop.text.MessageBundle;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.Property;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressIndicator;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.Ikon;

/** What every view builds with. A control's id is its message key with hyphens for dots. */
public record Ui(MessageBundle messages, DialogHost dialogs, FileAccess files) {
    public String text(String key, Object... arguments) {
        return messages.get(key, arguments);
    }

    public Ui speaking(MessageBundle wording) {
        return new Ui(wording, dialogs, files);
    }

    /** The message {@code prefix.constant_in_lower_case}. */
    public String textOf(String prefix, Enum<?> constant, Object... arguments) {
        return text(keyOf(prefix, constant), arguments);
    }

    public static String keyOf(String prefix, Object constant) {
        return prefix + "." + constant.toString().toLowerCase(Locale.ROOT);
    }

    public Label label(String key, String... styleClasses) {
        return Controls.text(text(key), styleClasses);
    }

    public Button button(String key, Runnable action) {
        return named(key, Controls.button(text(key), action));
    }

    public Button button(String key, Ikon icon, Runnable action) {
        return named(key, Controls.button(text(key), icon, action));
    }

    /** A button that does not compete for attention. */
    public Button quiet(String key, Ikon icon, Runnable action) {
        return Controls.styled(button(key, icon, action), Styles.FLAT, "quiet");
    }

    /** Closes the open dialog. */
    public Button cancel() {
        return Controls.named("confirm-no", button("cancel", dialogs::close));
    }

    /** Shows the graphic alone, and the text as a tooltip. */
    public static void iconOnly(Button button) {
        button.setContentDisplay(ContentDisplay.GRAPHIC_ONLY);
        button.setTooltip(new Tooltip(button.getText()));
    }

    /**
     * A form's main button. Enter presses it, and it spins while its work is under way. After a lost answer it sends
     * that action again, whatever the form holds by then.
     */
    public Button submit(String key, Submission submission, Runnable action) {
        Button button = Controls.primary(button(key, () -> {
            if (submission.unanswered().get()) {
                submission.retry();
            } else {
                DayPicker.unreadableNear(dialogs)
                        .ifPresentOrElse(
                                picker -> {
                                    submission.passes(Optional.of("day.unreadable"));
                                    picker.requestFocus();
                                },
                                action);
            }
        }));
        button.setDefaultButton(true);
        button.graphicProperty().bind(submission.busy().map(busy -> busy ? new ProgressIndicator() : null));
        return button;
    }

    /** For a button that is the main one only for a while. */
    public static void emphasise(Button button, boolean isNextStep) {
        button.getStyleClass().remove(Styles.ACCENT);
        if (isNextStep) {
            Controls.primary(button);
        }
    }

    /** What went wrong, and after a lost answer the buttons to try again or give up. */
    public NoticeBox errorOf(Submission submission) {
        MessageBundle wording = PendingAction.wording(messages.locale());
        NoticeBox notice = wordsOf(submission);
        Button discard = named("form.discard", Controls.button(wording.get("discard"), submission::discard));
        Button retry = named("form.retry", Controls.button(wording.get("retry"), submission::retry));
        // Beneath the words, since a form may be narrow.
        VBox lines = new VBox(
                8,
                notice.getChildren().remove(1),
                Controls.shownWhile(submission.unanswered(), Layouts.flow(retry, discard)));
        HBox.setHgrow(lines, Priority.ALWAYS);
        notice.getChildren().add(lines);
        return notice;
    }

    /** What went wrong, for a dialog, which has its own buttons. */
    NoticeBox wordsOf(Submission submission) {
        NoticeBox notice = Controls.styled(new NoticeBox(NoticeLevel.DANGER, ""), "form-error");
        notice.textProperty().bind(submission.error());
        FieldFaults.follow(submission, notice);
        return notice;
    }

    /** Asks with the messages {@code key.title}, {@code key.text} and {@code key.yes}. */
    public void confirm(String key, boolean destructive, Runnable onYes, Object... arguments) {
        ConfirmationPrompt question = new ConfirmationPrompt(
                text(key + ".title", arguments),
                text(key + ".text", arguments),
                text(key + ".yes"),
                text("cancel"),
                destructive);
        dialogs.confirm(question, onYes);
    }

    /** A captioned input, with the hint {@code key.hint} where there is one. */
    public VBox field(String key, Node input) {
        Label caption = label(key, "caption");
        caption.setLabelFor(named(key, input));
        VBox field = Controls.styled(new VBox(caption, input), "field");
        if (messages.has(key + ".hint")) {
            field.getChildren().add(label(key + ".hint", "muted", "hint"));
        }
        return field;
    }

    public VBox textField(String key, StringProperty value, int maxLength) {
        TextField input = Inputs.limited(new TextField(), value, maxLength);
        if (messages.has(key + ".example")) {
            input.setPromptText(text(key + ".example"));
        }
        return field(key, input);
    }

    public VBox paragraphField(String key, StringProperty value, int maxLength) {
        TextArea input = Inputs.paragraph(value, maxLength);
        input.setPrefRowCount(3);
        return field(key, input);
    }

    public CheckBox tick(String key, BooleanProperty value) {
        CheckBox box = named(key, new CheckBox(text(key)));
        box.selectedProperty().bindBidirectional(value);
        return box;
    }

    /** A filter by one of an enum's constants, captioned {@code prefix.constant}, or by none: {@code key.all}. */
    public <E extends Enum<E>> VBox filter(String key, String prefix, List<E> options, Property<Optional<E>> value) {
        return field(key, Inputs.optional(options, value, text(key + ".all"), option -> textOf(prefix, option)));
    }

    /** With the messages {@code key} and {@code key.text}. */
    public StatusPanel empty(String key, Ikon icon) {
        return new StatusPanel(NoticeLevel.INFO, icon, text(key), text(key + ".text"));
    }

    /** News with the button that answers it. */
    public NoticeBox note(NoticeLevel tone, String text, Button answer) {
        NoticeBox notice = Controls.styled(new NoticeBox(tone, text), "note");
        notice.getChildren().add(answer);
        return notice;
    }

    /** A note with the message {@code key}, which shows while it is due. */
    public NoticeBox noteWhile(ObservableValue<Boolean> due, NoticeLevel tone, String key, Button answer) {
        NoticeBox note = named(key + ".note", note(tone, "", answer));
        note.textProperty().bind(due.map(now -> now ? text(key) : "").orElse(""));
        return note;
    }

    /** A dialog that is only to be read. */
    public void explain(String title, Node... content) {
        dialogs.show(title, Layouts.column(content), button("explained", dialogs::close));
    }

    private static <N extends Node> N named(String key, N node) {
        return Controls.named(key.replace('.', '-'), node);
    }
}
