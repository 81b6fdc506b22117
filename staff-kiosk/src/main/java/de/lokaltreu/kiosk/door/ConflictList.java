package de.lokaltreu.kiosk.door;

import static de.lokaltreu.desktop.look.Controls.button;
import static de.lokaltreu.desktop.look.Controls.named;
import static de.lokaltreu.desktop.look.Controls.styled;
import static de.lokaltreu.kiosk.touch.TouchLayouts.column;
import static de.lokaltreu.kiosk.touch.TouchLayouts.growing;
import static de.lokaltreu.kiosk.touch.TouchLayouts.row;

import de.lokaltreu.api.club.door.Conflict;
import de.lokaltreu.api.club.door.DoorRoutes;
import de.lokaltreu.api.club.door.DoorState;
import de.lokaltreu.api.wire.None;
import de.lokaltreu.desktop.look.Controls;
import de.lokaltreu.desktop.look.NoticeBox;
import de.lokaltreu.desktop.look.NoticeLevel;
import de.lokaltreu.kiosk.club.ClubContext;
import de.lokaltreu.kiosk.club.ListPane;
import de.lokaltreu.kiosk.club.StationNavigator;
import de.lokaltreu.kiosk.club.StationScreen;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.Region;
import org.kordamp.ikonli.feather.Feather;

/** What proved wrong after an outage: a banner over every tab, and the list behind it. */
final class ConflictList {
    private ConflictList() {}

    static void addTo(StationNavigator navigator, DoorStationModel door) {
        ClubContext club = navigator.club;
        ListPane<Conflict> list = new ListPane<Conflict>(
                        club.text.get("conflicts.none"), conflict -> entry(navigator, door, conflict))
                .showing(club, door.state, DoorState::conflicts);
        StationScreen sheet = StationScreen.of(navigator.sheet(club.text.get("conflicts.title"), list));
        NoticeBox banner = named("conflict-banner", new NoticeBox(NoticeLevel.WARNING, ""));
        banner.textProperty()
                .bind(door.state
                        .value()
                        .map(state -> state.conflicts().isEmpty()
                                ? ""
                                : club.text.get(
                                        "conflicts.banner", state.conflicts().size()))
                        .orElse(""));
        banner.setOnMouseClicked(tap -> navigator.open(sheet));
        navigator.addBanner(banner);
    }

    private static Node entry(StationNavigator navigator, DoorStationModel door, Conflict conflict) {
        ClubContext club = navigator.club;
        String when = conflict.device() == null
                ? club.time(conflict.at())
                : club.time(conflict.at()) + " · " + conflict.device();
        Button settle = button(
                club.text.get("conflicts.settle"),
                Feather.CHECK,
                () -> club.requests.send(
                        club.text.get("conflicts.settle"),
                        DoorRoutes.SETTLE_CONFLICT,
                        conflict.id(),
                        None.NONE,
                        settled -> door.state.refresh()));
        settle.setMinWidth(Region.USE_PREF_SIZE);
        return named(
                "conflict-" + conflict.id(),
                styled(
                        row(
                                growing(styled(
                                        column(
                                                Controls.text(conflict.sentence(club.text.locale())),
                                                Controls.text(when, "small")),
                                        "words")),
                                named("settle-" + conflict.id(), navigator.sending(settle))),
                        "card"));
    }
}
