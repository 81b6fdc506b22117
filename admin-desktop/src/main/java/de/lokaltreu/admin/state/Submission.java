package de.lokaltreu.admin.state;

import de.lokaltreu.admin.failures.UserFacingException;
import de.lokaltreu.desktop.client.PendingAction;
import de.lokaltreu.desktop.client.PendingAction.State;
import de.lokaltreu.desktop.client.Refused;
import de.lokaltreu.desktop.client.StillPending;
import java.util.ArrayDeque;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.util.Subscription;
import org.jspecify.annotations.Nullable;

/**
 * The state of a form's button: whether its work is under way, what went wrong, and which action is pending. When the
 * form goes away or turns to something else, the window's bar takes a pending action over.
 */
public final class Submission {
    private final Scope scope;
    private final ReadOnlyBooleanWrapper busy = new ReadOnlyBooleanWrapper();
    private final ReadOnlyBooleanWrapper unanswered = new ReadOnlyBooleanWrapper();
    private final ReadOnlyStringWrapper error = new ReadOnlyStringWrapper("");
    private final ReadOnlyStringWrapper faultyInput = new ReadOnlyStringWrapper("");
    private final Queue<Runnable> waiting = new ArrayDeque<>();
    private @Nullable PendingAction<?> shown;
    private Subscription following = Subscription.EMPTY;

    public Submission(Scope scope) {
        this.scope = scope;
        scope.onClose(this::leave);
    }

    /** For work that changes nothing on the server. It is dropped while other work is under way. */
    public <T> void run(Callable<T> work, Consumer<? super T> done) {
        if (!busy.get()) {
            runConfirmed(work, done);
        }
    }

    /** Like {@link #run}, but never dropped. */
    public <T> void runConfirmed(Callable<T> work, Consumer<? super T> done) {
        release();
        busy.set(true);
        error.set("");
        faultyInput.set("");
        scope.background()
                .run(
                        work,
                        result -> {
                            busy.set(false);
                            done.accept(result);
                            sendNext();
                        },
                        failure -> {
                            busy.set(false);
                            error.set(explain(failure));
                            faultyInput.set(fieldOf(failure));
                            sendNext();
                        });
    }

    /** It is dropped while other work is under way. */
    public <T> void send(Change<T> change, Consumer<? super T> done) {
        if (!busy.get() && passes(change.complaint())) {
            start(change, done);
        }
    }

    /** For what was confirmed in a dialog, scanned or counted: it waits for its turn, and is never dropped. */
    public <T> void sendConfirmed(Change<T> change, Consumer<? super T> done) {
        if (busy.get()) {
            waiting.add(() -> sendConfirmed(change, done));
        } else {
            send(change, done);
        }
    }

    /** Shows the complaint with this message key, if there is one, and says whether the input may be sent. */
    public boolean passes(Optional<String> complaint) {
        if (unanswered.get()) {
            release();
        }
        error.set(complaint.map(key -> scope.messages().get(key)).orElse(""));
        faultyInput.set(complaint.orElse(""));
        return complaint.isEmpty();
    }

    /** Sends the unanswered action again, as it was. */
    public void retry() {
        if (shown != null) {
            shown.send();
        }
    }

    public void discard() {
        if (shown != null) {
            shown.dismiss();
        }
    }

    /** For a dialog that closes while its page stays. */
    public void leave() {
        if (shown != null) {
            shown.shownInForm.set(false);
            // What waits for its turn still has to follow it.
            if (waiting.isEmpty()) {
                release();
            }
        }
    }

    public ReadOnlyBooleanProperty busy() {
        return busy.getReadOnlyProperty();
    }

    /** While the form's action has lost its answer, which {@link #error} then says. */
    public ReadOnlyBooleanProperty unanswered() {
        return unanswered.getReadOnlyProperty();
    }

    /** Empty unless the last attempt failed. */
    public ReadOnlyStringProperty error() {
        return error.getReadOnlyProperty();
    }

    /** While the error is about what was entered: the complaint's message key, or the API's name of the field. */
    public ReadOnlyStringProperty faultyInput() {
        return faultyInput.getReadOnlyProperty();
    }

    private static String fieldOf(Exception failure) {
        return failure instanceof Refused refusal
                ? Objects.requireNonNullElse(refusal.problem().field(), "")
                : "";
    }

    private <T> void start(Change<T> change, Consumer<? super T> done) {
        PendingAction<T> action = scope.pendingActions().add(change.name().orElseGet(scope::title), change.action());
        follow(action, false);
        action.state().subscribe((before, now) -> {
            if (now == State.DONE && scope.isOpen()) {
                done.accept(action.result());
            }
            if (now != State.SENDING && now != State.UNANSWERED) {
                sendNext();
            }
        });
        action.send();
    }

    /** {@code inTheWay} is true for an earlier action that keeps this form's input from being sent. */
    private void follow(PendingAction<?> action, boolean inTheWay) {
        release();
        shown = action;
        action.shownInForm.set(scope.isOpen());
        following = action.state().subscribe((before, now) -> show(action, inTheWay));
        show(action, inTheWay);
    }

    private void show(PendingAction<?> action, boolean inTheWay) {
        if (action.is(State.FAILED) && action.failure() instanceof StillPending blocked && scope.isOpen()) {
            action.dismiss();
            follow(blocked.earlier(), true);
            return;
        }
        error.set(sentence(action, inTheWay));
        faultyInput.set(action.is(State.FAILED) ? fieldOf(action.failure()) : "");
        unanswered.set(action.is(State.UNANSWERED));
        busy.set(action.is(State.SENDING));
        if (!action.is(State.SENDING) && !action.is(State.UNANSWERED)) {
            // Somebody who has entered it again may have meant a second one, so the bar says that there is only one.
            boolean toldHere = scope.isOpen() && !(action.is(State.DONE) && action.wasEnteredAgain());
            if (toldHere) {
                action.dismiss();
            }
            release();
        }
    }

    private String sentence(PendingAction<?> action, boolean inTheWay) {
        String standing = action.sentence(scope.messages().locale(), this::explain);
        if (inTheWay) {
            return PendingAction.wording(scope.messages().locale()).get("notSent", standing);
        }
        return switch (action.state().getValue()) {
            case SENDING, DONE, DISCARDED -> "";
            case UNANSWERED, EXPIRED -> standing;
            case FAILED -> explain(action.failure());
        };
    }

    private void release() {
        PendingAction<?> action = shown;
        if (action != null) {
            shown = null;
            following.unsubscribe();
            action.shownInForm.set(false);
            unanswered.set(false);
            busy.set(false);
        }
    }

    private void sendNext() {
        if (!busy.get() && !unanswered.get() && !waiting.isEmpty()) {
            waiting.remove().run();
        }
    }

    private String explain(Exception failure) {
        return UserFacingException.sentence(failure, scope.messages());
    }
}
