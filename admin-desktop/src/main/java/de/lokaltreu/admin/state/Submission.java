package de.lokaltreu.admin.state;

import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;

/** The state of a form's button: whether its work is under way, and what went wrong. A double click counts once. */
public final class Submission {
    private final Scope scope;
    private final ReadOnlyBooleanWrapper busy = new ReadOnlyBooleanWrapper();
    private final ReadOnlyStringWrapper error = new ReadOnlyStringWrapper("");

    public Submission(Scope scope) {
        this.scope = scope;
    }

    public <T> void run(Callable<T> work, Consumer<? super T> done) {
        if (!busy.get()) {
            runConfirmed(work, done);
        }
    }

    /** What the owner has said yes to in a dialog is no double click, and must not be dropped. */
    public <T> void runConfirmed(Callable<T> work, Consumer<? super T> done) {
        busy.set(true);
        error.set("");
        scope.background()
                .run(
                        work,
                        result -> {
                            busy.set(false);
                            done.accept(result);
                        },
                        failure -> {
                            busy.set(false);
                            error.set(Explained.sentence(failure, scope.messages()));
                        });
    }

    public <T> void send(Change<T> change, Consumer<? super T> done) {
        if (passes(change.complaint())) {
            run(change.request(), done);
        }
    }

    /** Shows the complaint with this message key, if there is one, and says whether the input may be sent. */
    public boolean passes(Optional<String> complaint) {
        error.set(complaint.map(key -> scope.messages().get(key)).orElse(""));
        return complaint.isEmpty();
    }

    public ReadOnlyBooleanProperty busy() {
        return busy.getReadOnlyProperty();
    }

    /** Empty unless the last attempt failed. */
    public ReadOnlyStringProperty error() {
        return error.getReadOnlyProperty();
    }
}
