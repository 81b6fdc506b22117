package de.lokaltreu.kiosk.door;

import static de.lokaltreu.desktop.look.Controls.named;
import static de.lokaltreu.desktop.look.Controls.shownWhile;
import static de.lokaltreu.kiosk.touch.Parts.chip;
import static de.lokaltreu.kiosk.touch.Parts.column;
import static de.lokaltreu.kiosk.touch.Parts.label;
import static de.lokaltreu.kiosk.touch.Parts.tile;

import de.lokaltreu.api.club.door.DoorState;
import de.lokaltreu.api.club.door.GuestFile;
import de.lokaltreu.desktop.look.Notice;
import de.lokaltreu.desktop.look.Tone;
import de.lokaltreu.desktop.sound.Sound;
import de.lokaltreu.desktop.text.Messages;
import de.lokaltreu.kiosk.club.Arrivals;
import de.lokaltreu.kiosk.club.Club;
import de.lokaltreu.kiosk.club.Deck;
import de.lokaltreu.kiosk.club.ListPane;
import de.lokaltreu.kiosk.club.Screen;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** The minors whom the door must find: a list, a banner over every tab, and an alarm for each who is new. */
final class Curfew {
    private final Deck deck;
    private final Club club;
    private final Messages text;
    private final Door door;
    private final Consumer<GuestFile> openFile;

    Curfew(Deck deck, Door door, Consumer<GuestFile> openFile) {
        this.deck = deck;
        this.club = deck.club;
        this.text = club.text;
        this.door = door;
        this.openFile = openFile;
    }

    void addTab() {
        ObservableValue<@Nullable DoorState> state = door.state.value();
        Screen list = Screen.of(column(
                named("curfew-time", label(state.map(this::rule), "muted")),
                ListPane.<GuestFile>tiled(text.get("curfew.nobody"), 440, this::minor)
                        .showing(club, door.state, Curfew::sought)));
        ObservableValue<Boolean> needed = club.settings
                .value()
                .flatMap(rules -> state.map(now -> rules.door().minimumAge() < GuestFacts.OF_AGE
                        || !sought(now).isEmpty()));
        shownWhile(needed.orElse(false), deck.addTab("curfew", Feather.CLOCK, list));

        Notice banner = named("curfew-banner", new Notice(Tone.DANGER, ""));
        banner.textProperty().bind(state.map(this::summary).orElse(""));
        banner.setOnMouseClicked(tap -> deck.select(list));
        deck.addBanner(banner);

        // One who was left alone and now has to go is news a second time.
        Arrivals<String> arrivals = new Arrivals<>();
        state.subscribe(now -> {
            if (now != null
                    && arrivals.anyAmong(
                            sought(now).stream().map(guest -> guest.accountId() + "/" + guest.mustLeave()))) {
                club.play(Sound.ALARM);
            }
        });
    }

    private static List<GuestFile> sought(DoorState state) {
        return Stream.concat(state.mustLeave().stream(), state.leftAlone().stream())
                .toList();
    }

    private String rule(DoorState state) {
        return state.curfewAt() == null ? text.get("curfew.none") : text.get("curfew.at", club.time(state.curfewAt()));
    }

    private String summary(DoorState state) {
        if (!state.mustLeave().isEmpty()) {
            return text.get("curfew.mustLeave", state.mustLeave().size());
        }
        return state.leftAlone().isEmpty()
                ? ""
                : text.get("curfew.leftAlone", state.leftAlone().size());
    }

    private Region minor(GuestFile guest) {
        VBox entry = GuestFacts.brief(club, guest);
        entry.getChildren()
                .add(
                        guest.mustLeave()
                                ? chip(Tone.DANGER, Feather.CLOCK, text.get("guest.mustLeave"))
                                : chip(Tone.WARNING, Feather.USER_MINUS, text.get("guest.leftAlone")));
        return tile(entry, () -> openFile.accept(guest));
    }
}
