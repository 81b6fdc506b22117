package de.lokaltreu.kiosk.door;

import static de.lokaltreu.desktop.look.Controls.named;
import static de.lokaltreu.desktop.look.Controls.shownWhile;
import static de.lokaltreu.kiosk.touch.TouchLayouts.chip;
import static de.lokaltreu.kiosk.touch.TouchLayouts.column;
import static de.lokaltreu.kiosk.touch.TouchLayouts.label;
import static de.lokaltreu.kiosk.touch.TouchLayouts.tile;

import de.lokaltreu.api.club.calendar.Ages;
import de.lokaltreu.api.club.door.DoorState;
import de.lokaltreu.api.club.door.GuestFile;
import de.lokaltreu.desktop.look.NoticeBox;
import de.lokaltreu.desktop.look.NoticeLevel;
import de.lokaltreu.desktop.sound.Sound;
import de.lokaltreu.desktop.text.MessageBundle;
import de.lokaltreu.kiosk.club.ClubContext;
import de.lokaltreu.kiosk.club.ListPane;
import de.lokaltreu.kiosk.club.NewItemDetector;
import de.lokaltreu.kiosk.club.StationNavigator;
import de.lokaltreu.kiosk.club.StationScreen;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** The minors whom the door must find: a list, a banner over every tab, and an alarm for each who is new. */
final class CurfewMonitor {
    private final StationNavigator navigator;
    private final ClubContext club;
    private final MessageBundle text;
    private final DoorStationModel door;
    private final Consumer<GuestFile> openFile;

    CurfewMonitor(StationNavigator navigator, DoorStationModel door, Consumer<GuestFile> openFile) {
        this.navigator = navigator;
        this.club = navigator.club;
        this.text = club.text;
        this.door = door;
        this.openFile = openFile;
    }

    void addTab() {
        ObservableValue<@Nullable DoorState> state = door.state.value();
        StationScreen list = StationScreen.of(column(
                named("curfew-time", label(state.map(this::rule), "muted")),
                ListPane.<GuestFile>tiled(text.get("curfew.nobody"), 440, this::minor)
                        .showing(club, door.state, CurfewMonitor::sought)));
        ObservableValue<Boolean> needed = club.settings
                .value()
                .flatMap(rules -> state.map(now ->
                        rules.door().minimumAge() < Ages.ADULT || !sought(now).isEmpty()));
        shownWhile(needed.orElse(false), navigator.addTab("curfew", Feather.CLOCK, list));

        NoticeBox banner = named("curfew-banner", new NoticeBox(NoticeLevel.DANGER, ""));
        banner.textProperty().bind(state.map(this::summary).orElse(""));
        banner.setOnMouseClicked(tap -> navigator.select(list));
        navigator.addBanner(banner);

        // One who was left alone and now has to go is news a second time.
        NewItemDetector<String> arrivals = new NewItemDetector<>();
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
        VBox entry = GuestDetails.brief(club, guest);
        entry.getChildren()
                .add(
                        guest.mustLeave()
                                ? chip(NoticeLevel.DANGER, Feather.CLOCK, text.get("guest.mustLeave"))
                                : chip(NoticeLevel.WARNING, Feather.USER_MINUS, text.get("guest.leftAlone")));
        return tile(entry, () -> openFile.accept(guest));
    }
}
