package de.lokaltreu.admin.state;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import javafx.beans.Observable;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.jspecify.annotations.Nullable;

/** A form over something stored. A change made elsewhere shows, unless it would overwrite what is being typed. */
public final class Editing<T> {
    public final Remote<T> stored;
    public final Submission submission;
    public final BooleanBinding changed;
    public final BooleanProperty saved = new SimpleBooleanProperty();
    private final Supplier<T> typed;
    private final Consumer<T> fill;

    /** What the inputs gave when they were last filled. */
    private final ObjectProperty<@Nullable T> untouched = new SimpleObjectProperty<>();

    /** {@code typed} reads the inputs and {@code fill} sets them. */
    public Editing(Scope scope, Remote<T> stored, Supplier<T> typed, Consumer<T> fill, Observable... inputs) {
        this.stored = stored;
        this.typed = typed;
        this.fill = fill;
        submission = new Submission(scope);
        changed = untouched
                .isNotNull()
                .and(Bindings.notEqual(untouched, Bindings.createObjectBinding(typed::get, inputs)));
        stored.onValue(present -> {
            if (!changed.get()) {
                reset(present);
            }
        });
    }

    /** {@code store} blocks, and gives what the server then holds. */
    public void save(Optional<String> complaint, UnaryOperator<T> store) {
        if (submission.passes(complaint)) {
            T wanted = typed.get();
            submission.run(() -> store.apply(wanted), answer -> {
                reset(answer);
                stored.set(answer);
                saved.set(true);
            });
        }
    }

    public void discard() {
        reset(requireNonNull(stored.value().get()));
        saved.set(false);
        submission.passes(Optional.empty());
    }

    private void reset(T value) {
        fill.accept(value);
        untouched.set(typed.get());
    }
}
