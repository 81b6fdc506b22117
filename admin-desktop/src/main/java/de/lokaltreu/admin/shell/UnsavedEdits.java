package de.lokaltreu.admin.shell;

import de.lokaltreu.admin.widgets.Ui;
import java.util.function.Consumer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;

/** Stands in every way out of a screen, and asks first when leaving would lose what the owner has typed. */
public final class UnsavedEdits {
    private final Ui ui;
    private BooleanProperty present = new SimpleBooleanProperty();

    public UnsavedEdits(Ui ui) {
        this.ui = ui;
    }

    public void beforeLeaving(Runnable leaving) {
        if (present.get()) {
            ui.confirm("leave", true, leaving);
        } else {
            leaving.run();
        }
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
}
