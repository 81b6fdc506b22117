package de.lokaltreu.kiosk.club;

import de.lokaltreu.api.wire.ErrorCode;
import de.lokaltreu.api.wire.Route;
import de.lokaltreu.desktop.client.ApiFailure;
import de.lokaltreu.desktop.client.Refused;
import de.lokaltreu.desktop.sound.Sound;
import de.lokaltreu.desktop.text.Messages;
import de.lokaltreu.kiosk.station.Workplace;
import java.time.Duration;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.util.Subscription;
import org.jspecify.annotations.Nullable;

/** Sends what staff do, one thing at a time, and keeps what went wrong for the screen. */
public final class Requests {

    private static final Duration PROBLEM_SHOWN = Duration.ofSeconds(15);
    private static final Duration SLOW_AFTER = Duration.ofMillis(300);

    /** The second half of a double tap would hit whatever has moved under the finger. */
    private static final Executor AFTER_A_DOUBLE_TAP = CompletableFuture.delayedExecutor(300, TimeUnit.MILLISECONDS);

    /** Why the last request was refused; empty for none. */
    final StringProperty problem = new SimpleStringProperty("");

    /** Repeats a request that got no answer, under the same key, so that nothing happens twice. */
    final ObjectProperty<@Nullable Runnable> unanswered = new SimpleObjectProperty<>();

    private final BooleanProperty underWay = new SimpleBooleanProperty();
    private final BooleanProperty slow = new SimpleBooleanProperty();
    private final IntegerProperty settling = new SimpleIntegerProperty();
    private final Workplace place;
    private final Sightings sightings;
    private Subscription fading = Subscription.EMPTY;
    private Subscription patience = Subscription.EMPTY;

    Requests(Workplace place, Sightings sightings) {
        this.place = place;
        this.sightings = sightings;
    }

    public ObservableValue<Boolean> underWay() {
        return underWay;
    }

    /** While a request has been under way for long enough to say so. */
    ObservableValue<Boolean> slow() {
        return slow;
    }

    /** While a request is under way, and for a moment after it. */
    ObservableValue<Boolean> settling() {
        return settling.map(count -> count.intValue() > 0);
    }

    /** For a new sheet, whose button may lie where the one that opened it did. */
    void sitOutADoubleTap() {
        settling.set(settling.get() + 1);
        settleSoon();
    }

    public <I, O> void send(Route<I, O> route, @Nullable UUID id, I input, Consumer<O> done) {
        send(route, id, input, done, this::report);
    }

    public <I, O> void send(
            Route<I, O> route, @Nullable UUID id, I input, Consumer<O> done, Consumer<Exception> refused) {
        attempt(place.api().action(route, id, input), done, refused);
    }

    public void report(Exception failure) {
        report(sentence(failure, place.text()));
    }

    public void report(String sentence) {
        fading.unsubscribe();
        fading = place.timer().after(PROBLEM_SHOWN, () -> problem.set(""));
        problem.set(sentence);
        Sound.REFUSED.play(place.background());
    }

    /** Whether the request may or may not have happened, so that only the same one may be sent again. */
    public static boolean isUnanswered(Exception failure) {
        return failure instanceof ApiFailure api
                && (!(api instanceof Refused) || api.is(ErrorCode.SERVICE_UNAVAILABLE));
    }

    static String sentence(Exception failure, Messages text) {
        return failure instanceof ApiFailure api
                ? api.sentence(text.locale())
                : text.sentence(ErrorCode.INTERNAL_ERROR);
    }

    private <O> void attempt(Supplier<O> request, Consumer<O> done, Consumer<Exception> refused) {
        if (underWay.get()) {
            return;
        }
        problem.set("");
        underWay.set(true);
        patience = place.timer().after(SLOW_AFTER, () -> slow.set(true));
        settling.set(settling.get() + 1);
        place.background()
                .run(
                        request::get,
                        answer -> {
                            finish();
                            done.accept(answer);
                        },
                        failure -> {
                            finish();
                            failed(failure, () -> attempt(request, done, refused), refused);
                        });
    }

    private void failed(Exception failure, Runnable again, Consumer<Exception> refused) {
        place.onFailure().run();
        if (isUnanswered(failure)) {
            Sound.NOTICE.play(place.background());
            unanswered.set(again);
            return;
        }
        if (failure instanceof Refused refusal && refusal.is(ErrorCode.PASS_INVALID)) {
            sightings.lastWasBad();
        }
        refused.accept(failure);
    }

    private void finish() {
        patience.unsubscribe();
        slow.set(false);
        underWay.set(false);
        settleSoon();
    }

    private void settleSoon() {
        AFTER_A_DOUBLE_TAP.execute(() -> place.background().onUi(() -> settling.set(settling.get() - 1)));
    }
}
