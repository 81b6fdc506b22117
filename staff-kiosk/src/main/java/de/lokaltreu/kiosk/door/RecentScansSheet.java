package de.lokaltreu.kiosk.door;

import static de.lokaltreu.desktop.look.Controls.button;
import static de.lokaltreu.desktop.look.Controls.named;
import static de.lokaltreu.desktop.look.Controls.styled;
import static de.lokaltreu.kiosk.touch.TouchLayouts.column;
import static de.lokaltreu.kiosk.touch.TouchLayouts.growing;
import static de.lokaltreu.kiosk.touch.TouchLayouts.label;
import static de.lokaltreu.kiosk.touch.TouchLayouts.row;

import de.lokaltreu.api.club.door.GuestFile;
import de.lokaltreu.desktop.look.Controls;
import de.lokaltreu.desktop.text.MessageBundle;
import de.lokaltreu.kiosk.club.ClubContext;
import de.lokaltreu.kiosk.club.ListPane;
import de.lokaltreu.kiosk.club.StationNavigator;
import de.lokaltreu.kiosk.club.StationScreen;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import org.kordamp.ikonli.feather.Feather;

/** Lists the door's last scans, and takes back one that was a mistake. */
final class RecentScansSheet {
    private RecentScansSheet() {}

    static StationScreen of(StationNavigator navigator, DoorStationModel door) {
        MessageBundle text = navigator.club.text;
        ListPane<RecentScans.Scan> list = new ListPane<RecentScans.Scan>(
                        text.get("recent.none"), scan -> entry(navigator, door, scan))
                .showing(door.recent.all);
        return StationScreen.of(navigator.sheet(text.get("tab.recent"), list));
    }

    private static Node entry(StationNavigator navigator, DoorStationModel door, RecentScans.Scan scan) {
        ClubContext club = navigator.club;
        GuestFile guest = scan.guest();
        String outcome = scan.reason() == null
                ? club.text.get("recent." + scan.kind())
                : club.text.get("recent.refused", new VerdictTexts(club).reason(scan.reason()));
        HBox entry = row(
                label(club.time(scan.at()), "muted"),
                growing(styled(
                        column(
                                Controls.text(
                                        guest == null ? club.text.get("recent.unknown") : guest.displayName(),
                                        "strong"),
                                Controls.text(outcome, "small")),
                        "words")));
        if (guest != null && scan.undoable()) {
            Button undo =
                    button(club.text.get("recent.undo"), Feather.CORNER_UP_LEFT, () -> door.undo(guest, scan.kind()));
            undo.setMinWidth(Region.USE_PREF_SIZE);
            entry.getChildren().add(named("undo-" + guest.accountId(), navigator.sending(undo)));
        }
        return named("scan-" + scan.number(), styled(entry, "card"));
    }
}
