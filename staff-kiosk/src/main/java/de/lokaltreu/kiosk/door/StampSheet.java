package de.lokaltreu.kiosk.door;

import de.lokaltreu.api.club.door.CheckIn;
import de.lokaltreu.api.club.door.DoorState;
import de.lokaltreu.desktop.counter.Counter;
import de.lokaltreu.kiosk.club.Deck;
import de.lokaltreu.kiosk.club.Screen;
import de.lokaltreu.kiosk.station.Workplace;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;

/** The counter's stamp code, for a club that has stamps too. */
final class StampSheet {
    final ObservableValue<Boolean> offered;
    private final Deck deck;
    private final Door door;
    private @Nullable Counter counter;

    StampSheet(Deck deck, Door door) {
        this.deck = deck;
        this.door = door;
        offered = door.state.value().map(DoorState::offersStamps).orElse(false);
        // Ahead of the first code, so that it knows the owner's maximum by then.
        offered.subscribe(now -> {
            if (now && counter == null) {
                counter = start();
            }
        });
    }

    /** The next guest's pass is judged without a tap in between. */
    void open(int stamps) {
        if (counter != null) {
            counter.giveStamps(stamps);
            deck.open(Screen.of(counter.view()).scanning(pass -> door.checkIn(CheckIn.byPass(pass))));
        }
    }

    private Counter start() {
        Workplace place = deck.club.place;
        Counter started = place.counter(Counter.Operator.DOOR);
        deck.club.atEndOfShift(started::close);
        started.idle().subscribe((before, idle) -> {
            if (idle) {
                // Later, since the counter also goes idle in the middle of being taken off the screen.
                place.background().onUi(() -> deck.close(started.view()));
            }
        });
        return started;
    }
}
