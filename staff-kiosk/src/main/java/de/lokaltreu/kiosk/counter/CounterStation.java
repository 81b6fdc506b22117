package de.lokaltreu.kiosk.counter;

import de.lokaltreu.desktop.counter.Counter;
import de.lokaltreu.kiosk.station.RunningStation;
import de.lokaltreu.kiosk.station.Workplace;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;

/** The station that gives stamps and redeems rewards: the shared counter, with the rights of staff. */
public final class CounterStation implements RunningStation {

    private final Counter counter;

    public CounterStation(Workplace place) {
        counter = place.counter(Counter.Operator.STAFF);
        counter.camera().preferred().bindBidirectional(place.camera());
        counter.failing().subscribe(failing -> {
            if (failing) {
                place.onFailure().run();
            }
        });
    }

    @Override
    public Node view() {
        return counter.view();
    }

    @Override
    public ObservableValue<Boolean> idle() {
        return counter.idle();
    }

    @Override
    public void close() {
        counter.close();
    }
}
