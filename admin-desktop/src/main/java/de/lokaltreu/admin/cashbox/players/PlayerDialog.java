package de.lokaltreu.admin.cashbox.players;

import de.lokaltreu.admin.cashbox.Cashbox;
import de.lokaltreu.admin.state.Change;
import de.lokaltreu.admin.state.Typed;
import de.lokaltreu.admin.widgets.Inputs;
import de.lokaltreu.admin.widgets.Layouts;
import de.lokaltreu.admin.widgets.Ui;
import de.lokaltreu.api.cashbox.players.Player;
import de.lokaltreu.api.cashbox.players.PlayerDetails;
import de.lokaltreu.api.cashbox.players.PlayerRoutes;
import de.lokaltreu.api.cashbox.teams.Teammate;
import de.lokaltreu.api.members.Person;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;

/** Adds a player, or changes one. */
final class PlayerDialog {
    private PlayerDialog() {}

    static void ask(Cashbox cash, Optional<Player> known, List<Teammate> members, Consumer<Player> done) {
        Ui ui = cash.ui;
        StringProperty name = text(known.map(Player::name));
        StringProperty nickname = text(known.map(Player::nickname));
        StringProperty email = text(known.map(Player::email));
        StringProperty phone = text(known.map(Player::phone));
        StringProperty notes = text(known.map(Player::notes));
        List<Person> free = members.stream()
                .filter(each -> each.playerId() == null || known.map(Player::id).equals(Optional.of(each.playerId())))
                .map(Teammate::person)
                .toList();
        ObjectProperty<Optional<Person>> member = new SimpleObjectProperty<>(free.stream()
                .filter(each -> known.map(Player::memberId).equals(Optional.of(each.id())))
                .findFirst());
        cash.visit
                .ask(known.isPresent() ? "player.change" : "player.add")
                .with(
                        Layouts.columns(
                                ui.textField("player.name", name, PlayerDetails.MAX_NAME),
                                ui.textField("player.nickname", nickname, 50)),
                        Layouts.columns(
                                ui.textField("player.email", email, 254), ui.textField("player.phone", phone, 40)),
                        ui.field(
                                "player.member",
                                Inputs.optional(free, member, ui.text("player.member.none"), Person::displayName)),
                        ui.paragraphField("player.notes", notes, 1000))
                .send(
                        () -> {
                            PlayerDetails details = new PlayerDetails(
                                    name.get().strip(),
                                    Typed.orNull(nickname),
                                    Typed.orNull(email),
                                    Typed.orNull(phone),
                                    Typed.orNull(notes),
                                    known.map(Player::active).orElse(true),
                                    member.get().map(Person::id).orElse(null));
                            return Change.of(() -> known.isPresent()
                                            ? cash.api.callOn(
                                                    PlayerRoutes.CHANGE,
                                                    known.get().id(),
                                                    details)
                                            : cash.api.call(PlayerRoutes.ADD, details))
                                    .unless(details.name().isEmpty(), "cash.name.missing")
                                    .unless(
                                            !email.get().isBlank()
                                                    && Typed.emailComplaint(
                                                                    email.get().strip())
                                                            .isPresent(),
                                            "player.email.invalid");
                        },
                        done);
    }

    private static StringProperty text(Optional<String> value) {
        return new SimpleStringProperty(value.orElse(""));
    }
}
