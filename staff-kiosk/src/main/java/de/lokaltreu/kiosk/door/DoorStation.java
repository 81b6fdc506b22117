package de.lokaltreu.kiosk.door;

import static de.lokaltreu.desktop.look.Controls.shownWhile;
import static de.lokaltreu.desktop.look.Controls.styled;
import static de.lokaltreu.kiosk.touch.TouchLayouts.inScene;

import de.lokaltreu.api.club.door.CheckIn;
import de.lokaltreu.api.club.door.CheckOut;
import de.lokaltreu.desktop.look.ResponsiveSplit;
import de.lokaltreu.kiosk.club.ClubContext;
import de.lokaltreu.kiosk.club.ClubStation;
import de.lokaltreu.kiosk.club.StationNavigator;
import de.lokaltreu.kiosk.club.StationScreen;
import de.lokaltreu.kiosk.door.offline.OfflineDoor;
import de.lokaltreu.kiosk.station.RunningStation;
import de.lokaltreu.kiosk.station.StationContext;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import org.kordamp.ikonli.feather.Feather;

/** The door: guests in and out, their files, and the minors to look for. */
public final class DoorStation {
    private final StationNavigator navigator;
    private final ClubContext club;
    private final DoorStationModel door;
    private final DoorGuestButtons actions;
    private final GuestSheet files;
    private final StationScreen entry;
    private final StationScreen exit;

    private DoorStation(StationNavigator navigator) {
        this.navigator = navigator;
        club = navigator.club;
        door = new DoorStationModel(club);
        door.state.wantedWhile(inScene(navigator));
        GuestPhotoCache photos = new GuestPhotoCache(club);
        actions = new DoorGuestButtons(navigator, door, new StampSheet(navigator, door));
        files = new GuestSheet(navigator, door, actions, photos);
        VerdictView verdicts = new VerdictView(navigator, actions, photos, files::open);
        entry = StationScreen.of(gate(verdicts.entries(door.verdict)))
                .scanning(pass -> door.checkIn(CheckIn.byPass(pass)));
        exit = StationScreen.of(gate(verdicts.exits(door.departed)))
                .scanning(pass -> door.checkOut(new CheckOut(pass, null)));
    }

    public static RunningStation at(StationContext context) {
        return new ClubStation(
                context, features -> true, navigator -> new DoorStation(navigator).addScreens(), new OfflineDoor());
    }

    private void addScreens() {
        navigator.addTab("in", Feather.LOG_IN, entry);
        navigator.addTab("out", Feather.LOG_OUT, exit);
        navigator.addTab(
                "guests", Feather.SEARCH, GuestSearch.ofAll(club, files::open).scanning(files::openByPass));
        new CurfewMonitor(navigator, door, files::open).addTab();
        StationScreen entrance = EntranceSheet.of(navigator);
        shownWhile(
                club.worksOffline()
                        .flatMap(offline -> club.settings
                                .value()
                                .map(rules -> !offline && rules.features().selfCheckIn())),
                navigator.addShortcut("entrance", Feather.MAXIMIZE, () -> navigator.open(entrance)));
        StationScreen recent = RecentScansSheet.of(navigator, door);
        Button history =
                styled(navigator.addShortcut("recent", Feather.LIST, () -> navigator.open(recent)), "icon-only");
        HBox.setHgrow(history, Priority.NEVER);
        ConflictList.addTo(navigator, door);
        door.verdict.subscribe(verdict -> {
            if (verdict != null) {
                navigator.select(entry);
            }
        });
    }

    private Node gate(Node outcome) {
        Region camera = navigator.camera(club.text.get("door.prompt"));
        return new ResponsiveSplit(outcome, new ResponsiveSplit(camera, HeadCountView.of(club, door), 0.52), 0.71);
    }
}
