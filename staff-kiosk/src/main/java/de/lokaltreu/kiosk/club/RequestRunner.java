package de.lokaltreu.kiosk.club;

import de.lokaltreu.api.club.ClubError;
import de.lokaltreu.api.wire.CoreError;
import de.lokaltreu.api.wire.Route;
import de.lokaltreu.desktop.client.ApiFailure;
import de.lokaltreu.desktop.client.PendingAction;
import de.lokaltreu.desktop.client.Refused;
import de.lokaltreu.desktop.client.StillPending;
import de.lokaltreu.desktop.sound.Sound;
import de.lokaltreu.desktop.text.MessageBundle;
import de.lokaltreu.kiosk.offline.OfflineFailure;
import de.lokaltreu.kiosk.offline.OfflineMode;
import de.lokaltreu.kiosk.station.StationContext;
import java.time.Duration;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Consumer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.util.Subscription;
import org.jspecify.annotations.Nullable;

/** Sends what staff do, one thing at a time, and keeps what went wrong for the screen. */
public final class RequestRunner {

    private static final Duration PROBLEM_SHOWN = Duration.ofSeconds(15);
    private static final Duration SLOW_AFTER = Duration.ofMillis(300);

    /** Why the last request was refused; empty for none. */
    final StringProperty problem = new SimpleStringProperty("");

    /** An action without an answer, and what to say about it. */
    record Unanswered(PendingAction<?> action, String sentence) {}

    private final BooleanProperty underWay = new SimpleBooleanProperty();
    private final BooleanProperty slow = new SimpleBooleanProperty();
    private final Set<PendingAction<?>> sending = new HashSet<>();
    private final StationContext context;
    private final ScanDebouncer debouncer;
    private final @Nullable OfflineMode<?, ?> offline;
    private Consumer<Unanswered> asking = nobody -> {};
    private Subscription fading = Subscription.EMPTY;
    private Subscription patience = Subscription.EMPTY;

    RequestRunner(StationContext context, ScanDebouncer debouncer, @Nullable OfflineMode<?, ?> offline) {
        this.offline = offline;
        this.context = context;
        this.debouncer = debouncer;
    }

    public ObservableValue<Boolean> underWay() {
        return underWay;
    }

    /** While a request has been under way for long enough to say so. */
    ObservableValue<Boolean> slow() {
        return slow;
    }

    /** Who asks staff whether to send an action again. */
    void onUnanswered(Consumer<Unanswered> ask) {
        asking = ask;
    }

    /** {@code name} tells staff which action is meant, should its answer be lost. */
    public <I, O> Optional<PendingAction<O>> send(
            String name, Route<I, O> route, @Nullable UUID id, I input, Consumer<O> done) {
        return send(name, route, id, input, done, this::report);
    }

    /** Gives nothing, and sends nothing, while another request is under way. */
    public <I, O> Optional<PendingAction<O>> send(
            String name, Route<I, O> route, @Nullable UUID id, I input, Consumer<O> done, Consumer<Exception> refused) {
        if (underWay.get()) {
            return Optional.empty();
        }
        PendingAction<O> action = context.pendingActions()
                .add(
                        name,
                        sender -> offline == null
                                ? sender.sendOn(context.api(), route, id, input)
                                : offline.call(route, id, input, server -> sender.sendOn(server, route, id, input)));
        action.state().subscribe(state -> follow(action, done, refused));
        action.send();
        return Optional.of(action);
    }

    /** Says that what staff have just entered has to wait for an earlier action. */
    public void askToSettle(PendingAction<?> earlier) {
        ask(earlier, PendingAction.wording(context.text().locale()).get("notSent", standing(earlier)));
    }

    public void report(Exception failure) {
        report(sentence(failure, context.text()));
    }

    public void report(String sentence) {
        fading.unsubscribe();
        fading = context.timer().after(PROBLEM_SHOWN, () -> problem.set(""));
        problem.set(sentence);
        Sound.REFUSED.play(context.background());
    }

    static String sentence(Exception failure, MessageBundle text) {
        if (failure instanceof OfflineFailure local) {
            return local.sentence(text);
        }
        return failure instanceof ApiFailure api
                ? api.sentence(text.locale())
                : text.sentence(CoreError.INTERNAL_ERROR);
    }

    private <O> void follow(PendingAction<O> action, Consumer<O> done, Consumer<Exception> refused) {
        noteWhetherUnderWay(action);
        switch (action.state().getValue()) {
            case SENDING -> {
                action.shownInForm.set(true);
                problem.set("");
            }
            case UNANSWERED -> {
                context.onFailure().run();
                ask(action, standing(action));
            }
            case DONE -> {
                // Staff who have entered it again may have meant a second one, so the bar says that there is only one.
                if (action.wasEnteredAgain()) {
                    action.shownInForm.set(false);
                } else {
                    action.dismiss();
                }
                done.accept(action.result());
            }
            case FAILED -> {
                action.dismiss();
                failed(action.failure(), refused);
            }
            case EXPIRED -> action.shownInForm.set(false);
            case DISCARDED -> {}
        }
    }

    private void failed(Exception failure, Consumer<Exception> refused) {
        if (failure instanceof StillPending blocked) {
            askToSettle(blocked.earlier());
            return;
        }
        context.onFailure().run();
        if (failure instanceof Refused refusal && refusal.is(ClubError.PASS_INVALID)) {
            debouncer.lastWasBad();
        }
        refused.accept(failure);
    }

    private void ask(PendingAction<?> action, String sentence) {
        Sound.NOTICE.play(context.background());
        asking.accept(new Unanswered(action, sentence));
    }

    private String standing(PendingAction<?> action) {
        return action.sentence(context.text().locale(), cause -> sentence(cause, context.text()));
    }

    private void noteWhetherUnderWay(PendingAction<?> action) {
        if (action.is(PendingAction.State.SENDING)) {
            sending.add(action);
        } else if (!sending.remove(action)) {
            return;
        }
        patience.unsubscribe();
        slow.set(false);
        if (!sending.isEmpty()) {
            patience = context.timer().after(SLOW_AFTER, () -> slow.set(true));
        }
        underWay.set(!sending.isEmpty());
    }
}
