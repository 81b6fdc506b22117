package de.lokaltreu.desktop.look;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import javafx.event.EventHandler;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** Wraps a window's content and shows one dialog at a time above it, inside the same window. Escape closes it, after a question if that would lose typed text. */
public final class DialogHost extends StackPane {
    private final Node content;
    private final List<Runnable> onClose = new ArrayList<>();
    private final Map<TextInputControl, String> textBeforeTyping = new HashMap<>();
    private @Nullable Supplier<ConfirmationPrompt> discardQuestion;
    private @Nullable Node focusedBefore;
    private @Nullable Node focusedInDialog;

    public DialogHost(Node content) {
        super(content);
        this.content = content;
        // A filter on the scene, since inputs keep Escape to themselves and the focus may be nowhere.
        EventHandler<KeyEvent> keys = this::filter;
        sceneProperty().subscribe((before, now) -> {
            if (before != null) {
                before.removeEventFilter(KeyEvent.ANY, keys);
            }
            if (now != null) {
                now.addEventFilter(KeyEvent.ANY, keys);
            }
        });
    }

    /** Without this question, Escape closes at once. */
    public void askBeforeDiscarding(Supplier<ConfirmationPrompt> question) {
        discardQuestion = question;
    }

    private void filter(KeyEvent key) {
        if (!isOpen()) {
            return;
        }
        if (key.getCode() == KeyCode.ESCAPE && key.getEventType() == KeyEvent.KEY_PRESSED) {
            escape();
            key.consume();
        } else if (key.getTarget() instanceof TextInputControl input) {
            textBeforeTyping.putIfAbsent(input, input.textProperty().getValueSafe());
        }
    }

    private void escape() {
        boolean typed = textBeforeTyping.entrySet().stream()
                .anyMatch(input ->
                        !input.getValue().equals(input.getKey().textProperty().getValueSafe()));
        if (getChildren().size() > 2) {
            resume();
        } else if (typed && discardQuestion != null) {
            ConfirmationPrompt question = discardQuestion.get();
            Button no = Controls.named("discard-no", Controls.button(question.no(), this::resume));
            Button yes = Controls.named("discard-yes", Controls.button(question.yes(), this::close));
            focusedInDialog = getScene().getFocusOwner();
            getChildren().get(1).setDisable(true);
            cover(question.title(), Controls.text(question.consequence()), no, Controls.styled(yes, Styles.DANGER));
        } else {
            close();
        }
    }

    private void resume() {
        getChildren().remove(2);
        getChildren().get(1).setDisable(false);
        if (focusedInDialog != null) {
            focusedInDialog.requestFocus();
        }
    }

    /** The buttons have the ids {@code confirm-yes} and {@code confirm-no}. The harmless one has the focus. */
    public void confirm(ConfirmationPrompt question, Runnable onYes) {
        Button no = Controls.named("confirm-no", Controls.button(question.no(), this::close));
        Button yes = Controls.named("confirm-yes", Controls.button(question.yes(), () -> {
            close();
            onYes.run();
        }));
        yes.getStyleClass().add(question.destructive() ? Styles.DANGER : Styles.ACCENT);
        show(question.title(), Controls.text(question.consequence()), no, yes);
    }

    /** The first button gets the focus. Each button calls {@link #close} itself. */
    public void show(String title, Node body, Button... buttons) {
        close();
        focusedBefore = getScene() == null ? null : getScene().getFocusOwner();
        // Disabled, the content can be reached by neither Tab nor a default button.
        content.setDisable(true);
        cover(title, body, buttons);
    }

    private void cover(String title, Node body, Button... buttons) {
        VBox dialog =
                new VBox(Controls.text(title, "headline"), body, Controls.styled(new FlowPane(buttons), "actions"));
        dialog.getStyleClass().add("dialog");
        dialog.setMaxHeight(USE_PREF_SIZE);
        getChildren().add(Controls.styled(new StackPane(dialog), "scrim"));
        (buttons.length > 0 ? buttons[0] : dialog).requestFocus();
    }

    /** Runs when the dialog that is open now closes. Leaving the scene is no sign of that: a locked app's dialog does too. */
    public void onClose(Runnable action) {
        onClose.add(action);
    }

    public void close() {
        if (!isOpen()) {
            return;
        }
        getChildren().remove(1, getChildren().size());
        textBeforeTyping.clear();
        focusedInDialog = null;
        content.setDisable(false);
        if (focusedBefore != null) {
            focusedBefore.requestFocus();
            focusedBefore = null;
        }
        List<Runnable> due = List.copyOf(onClose);
        onClose.clear();
        due.forEach(Runnable::run);
    }

    public boolean isOpen() {
        return getChildren().size() > 1;
    }
}
