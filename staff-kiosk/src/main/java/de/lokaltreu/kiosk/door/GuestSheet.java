package de.lokaltreu.kiosk.door;

import static de.lokaltreu.desktop.look.Controls.named;
import static de.lokaltreu.desktop.look.Controls.styled;
import static de.lokaltreu.kiosk.touch.TouchLayouts.column;
import static de.lokaltreu.kiosk.touch.TouchLayouts.evenly;
import static de.lokaltreu.kiosk.touch.TouchLayouts.growing;
import static de.lokaltreu.kiosk.touch.TouchLayouts.inScene;
import static de.lokaltreu.kiosk.touch.TouchLayouts.row;

import de.lokaltreu.api.club.ClubError;
import de.lokaltreu.api.club.ClubLiveEvent;
import de.lokaltreu.api.club.door.DoorRoutes;
import de.lokaltreu.api.club.door.GuestFile;
import de.lokaltreu.api.club.guests.Pass;
import de.lokaltreu.api.wire.None;
import de.lokaltreu.desktop.look.ResponsiveSplit;
import de.lokaltreu.desktop.sound.Sound;
import de.lokaltreu.kiosk.club.ClubContext;
import de.lokaltreu.kiosk.club.LiveQuery;
import de.lokaltreu.kiosk.club.StationNavigator;
import de.lokaltreu.kiosk.club.StationScreen;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** One guest's file, kept up to date while it is open, beside all that the door can do. */
final class GuestSheet {
    private final StationNavigator navigator;
    private final ClubContext club;
    private final DoorStationModel door;
    private final DoorGuestButtons actions;
    private final GuestPhotoCache photos;
    private final LiveQuery<GuestFile> file;
    private final StackPane view = named("guest-file", new StackPane());
    private @Nullable UUID shown;

    GuestSheet(StationNavigator navigator, DoorStationModel door, DoorGuestButtons actions, GuestPhotoCache photos) {
        this.navigator = navigator;
        this.club = navigator.club;
        this.door = door;
        this.actions = actions;
        this.photos = photos;
        file = club.follow(
                () -> club.readOn(DoorRoutes.GUEST, Objects.requireNonNull(shown)), ClubLiveEvent.DOOR_CHANGED);
        file.value().subscribe(this::draw);
        file.wantedWhile(inScene(view));
    }

    void open(GuestFile guest) {
        shown = guest.accountId();
        file.accept(guest);
        // The settings decide on some buttons, and may have changed since this guest was last shown.
        draw(guest);
        navigator.open(StationScreen.of(view));
    }

    /** Checks nobody in. A pass names its guest as a name does, so its age does not matter here. */
    void openByPass(String code) {
        Pass.read(code)
                .ifPresentOrElse(
                        pass -> club.requests.send(
                                club.text.get("tab.guests"), DoorRoutes.GUEST, pass.accountId(), None.NONE, this::open),
                        () -> club.requests.report(club.text.sentence(ClubError.PASS_INVALID)));
    }

    private void changed(GuestFile guest) {
        if (guest.accountId().equals(shown)) {
            file.accept(guest);
        }
        door.changed(guest);
        club.play(Sound.DONE);
    }

    private void draw(@Nullable GuestFile guest) {
        if (guest != null) {
            Region facts = GuestDetails.file(club, guest, photos.of(guest));
            Region body = guest.barred() == null
                    ? new ResponsiveSplit(facts, inPairs(actions.forFile(guest, this::changed)), 0.52)
                    : column(facts, row(actions.liftBar(guest, this::changed)));
            view.getChildren().setAll(navigator.sheet(guest.displayName(), body));
        }
    }

    private static Node inPairs(List<Button> buttons) {
        VBox rows = styled(column(), "deeds");
        for (int first = 0; first < buttons.size(); first += 2) {
            HBox pair = evenly(
                    buttons.subList(first, Math.min(first + 2, buttons.size())).toArray(Button[]::new));
            pair.setPrefHeight(0);
            rows.getChildren().add(growing(pair));
        }
        return rows;
    }
}
