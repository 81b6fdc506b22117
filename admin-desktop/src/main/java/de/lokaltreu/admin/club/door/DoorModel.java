package de.lokaltreu.admin.club.door;

import de.lokaltreu.admin.club.common.ClubQueries;
import de.lokaltreu.admin.club.guests.ChosenGuest;
import de.lokaltreu.admin.state.Change;
import de.lokaltreu.admin.state.RemoteValue;
import de.lokaltreu.admin.state.Scope;
import de.lokaltreu.admin.state.ShopContext;
import de.lokaltreu.admin.state.Submission;
import de.lokaltreu.api.club.door.Conflict;
import de.lokaltreu.api.club.door.DoorRoutes;
import de.lokaltreu.api.club.door.DoorState;
import de.lokaltreu.api.club.door.WalkIns;
import de.lokaltreu.desktop.client.ApiClient;
import de.lokaltreu.desktop.text.MessageBundle;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;

/** The door's job at this PC. */
final class DoorModel {

    enum Direction {
        IN,
        OUT
    }

    final ObjectProperty<Direction> direction = new SimpleObjectProperty<>(Direction.IN);
    final StringProperty pass = new SimpleStringProperty("");
    final RemoteValue<DoorState> state;
    final ChosenGuest guest;
    final Submission counting;
    private final ApiClient api;
    private final MessageBundle messages;

    DoorModel(ShopContext shop, Scope scope) {
        api = shop.api();
        messages = scope.messages();
        counting = new Submission(scope);
        state = ClubQueries.door(shop, scope);
        guest = new ChosenGuest(shop, scope, new SimpleObjectProperty<>(), state::reload);
    }

    void scan() {
        String scanned = pass.get().strip();
        pass.set("");
        if (!scanned.isEmpty()) {
            guest.scan(scanned, direction.get() == Direction.IN);
        }
    }

    void settle(Conflict conflict) {
        counting.send(
                Change.of(sender -> sender.sendOn(api, DoorRoutes.SETTLE_CONFLICT, conflict.id()))
                        .called(messages.get("door.settle")),
                settled -> state.reload());
    }

    /** Each click is a person, however fast they come. */
    void count(int change) {
        counting.sendConfirmed(
                Change.of(sender -> sender.send(api, DoorRoutes.COUNT, new WalkIns(change)))
                        .called(messages.get(change > 0 ? "door.comes" : "door.leaves")),
                counted -> state.reload());
    }
}
