package de.lokaltreu.admin.shell;

import de.lokaltreu.admin.widgets.Ui;
import de.lokaltreu.desktop.look.Controls;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import javafx.util.Subscription;

/** Stands in every way out of a screen, and asks first when leaving would lose what the owner has typed. */
public final class UnsavedEdits {
    private final Ui ui;
    private BooleanProperty present = new SimpleBooleanProperty();
    private Node screen = new Region();
    private Subscription awaitingSave = Subscription.EMPTY;

    public UnsavedEdits(Ui ui) {
        this.ui = ui;
    }

    public void beforeLeaving(Runnable leaving) {
        awaitingSave.unsubscribe();
        if (!present.get()) {
            leaving.run();
            return;
        }
        saveButton().ifPresentOrElse(save -> askToSave(save, leaving), () -> ui.confirm("leave", true, leaving));
    }

    public Runnable guarding(Runnable leaving) {
        return () -> beforeLeaving(leaving);
    }

    public <T> Consumer<T> guarding(Consumer<T> leaving) {
        return where -> beforeLeaving(() -> leaving.accept(where));
    }

    /** The flag of the screen that is being opened. */
    BooleanProperty startOver() {
        present = new SimpleBooleanProperty();
        return present;
    }

    void showing(Node view) {
        screen = view;
        // Whoever goes on working after a refused or cancelled saving no longer means to leave.
        Stream.of(MouseEvent.MOUSE_PRESSED, KeyEvent.KEY_PRESSED)
                .forEach(input -> view.addEventFilter(input, event -> awaitingSave.unsubscribe()));
    }

    /** By convention, the id of a form's own button ends in "save". */
    private Optional<Button> saveButton() {
        return screen.lookupAll(".button").stream()
                .filter(node ->
                        node.getId() != null && node.getId().endsWith("save") && node.isVisible() && !node.isDisabled())
                .map(Button.class::cast)
                .findFirst();
    }

    private void askToSave(Button formsButton, Runnable leaving) {
        Button stay = ui.cancel();
        Button discard = Controls.named("confirm-yes", ui.button("leave.yes", () -> {
            ui.dialogs().close();
            leaving.run();
        }));
        Button save = Controls.primary(ui.button("leave.save", () -> {
            ui.dialogs().close();
            awaitingSave = present.subscribe((before, unsaved) -> {
                if (!unsaved) {
                    awaitingSave.unsubscribe();
                    // Once the form has finished with its answer.
                    Platform.runLater(() -> beforeLeaving(leaving));
                }
            });
            formsButton.fire();
        }));
        ui.dialogs().show(ui.text("leave.saveTitle"), ui.label("leave.text"), stay, discard, save);
    }
}
