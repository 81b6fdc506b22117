package de.lokaltreu.kiosk.counter;

import de.lokaltreu.desktop.client.ApiClient;
import de.lokaltreu.desktop.client.Background;
import de.lokaltreu.desktop.client.LiveUpdates;
import de.lokaltreu.desktop.counter.Counter;
import java.time.Clock;
import java.util.Locale;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.util.Subscription;

/** The station that gives stamps and redeems rewards: the shared counter, with the rights of staff. */
public final class CounterStation implements AutoCloseable {
    private final Counter counter;

    /** Keeps the name of the camera that this kiosk prefers in {@code camera}. */
    public CounterStation(
            ApiClient api, LiveUpdates live, Background background, Clock clock, Locale locale, StringProperty camera) {
        counter = new Counter(api, live, background, clock, locale, Counter.Operator.STAFF);
        counter.camera().preferred().bindBidirectional(camera);
    }

    public Node view() {
        return counter.view();
    }

    public ObservableValue<Boolean> idle() {
        return counter.idle();
    }

    public Subscription onFailure(Runnable listener) {
        return counter.failing().subscribe(failing -> {
            if (failing) {
                listener.run();
            }
        });
    }

    @Override
    public void close() {
        counter.close();
    }
}
