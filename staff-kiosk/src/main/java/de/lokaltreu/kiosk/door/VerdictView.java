package de.lokaltreu.kiosk.door;

import static de.lokaltreu.desktop.look.Controls.button;
import static de.lokaltreu.desktop.look.Controls.named;
import static de.lokaltreu.desktop.look.Controls.styled;
import static de.lokaltreu.kiosk.touch.TouchLayouts.column;
import static de.lokaltreu.kiosk.touch.TouchLayouts.evenly;
import static de.lokaltreu.kiosk.touch.TouchLayouts.growing;

import de.lokaltreu.api.club.door.GuestFile;
import de.lokaltreu.api.club.door.Verdict;
import de.lokaltreu.desktop.text.MessageBundle;
import de.lokaltreu.kiosk.club.StationNavigator;
import de.lokaltreu.kiosk.touch.TouchLayouts;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** The outcome of a scan at one glance, with the buttons that it calls for. */
final class VerdictView {
    private final StationNavigator navigator;
    private final MessageBundle text;
    private final VerdictTexts words;
    private final DoorGuestButtons actions;
    private final GuestPhotoCache photos;
    private final Consumer<GuestFile> openFile;

    VerdictView(
            StationNavigator navigator,
            DoorGuestButtons actions,
            GuestPhotoCache photos,
            Consumer<GuestFile> openFile) {
        this.navigator = navigator;
        this.text = navigator.club.text;
        this.words = new VerdictTexts(navigator.club);
        this.actions = actions;
        this.photos = photos;
        this.openFile = openFile;
    }

    Node entries(ObservableValue<@Nullable Verdict> verdict) {
        Node waiting = navigator.waiting(
                Feather.LOG_IN, text.get("door.in"), text.get("door.in.advice"), actions.stampForAnyone());
        return TouchLayouts.either(verdict, this::entry, waiting);
    }

    Node exits(ObservableValue<@Nullable GuestFile> departed) {
        Node waiting = navigator.waiting(Feather.LOG_OUT, text.get("door.out"), text.get("door.out.advice"));
        return TouchLayouts.either(departed, guest -> about(guest, words.departure(guest), List.of()), waiting);
    }

    private Node entry(Verdict verdict) {
        GuestFile guest = verdict.guest();
        if (guest == null) {
            VBox band = column(growing(words.band(verdict)));
            if (VerdictTexts.isStranger(verdict)) {
                band.getChildren().add(styled(evenly(actions.countAsWalkIn()), "deeds"));
            }
            return band;
        }
        return about(guest, words.band(verdict), actions.calledForBy(verdict, guest));
    }

    private Node about(GuestFile guest, Node band, List<Button> calledFor) {
        List<Button> buttons = new ArrayList<>(calledFor);
        buttons.add(named("open-file", button(text.get("door.file"), Feather.USER, () -> openFile.accept(guest))));
        return column(
                band,
                GuestDetails.glance(navigator.club, guest, photos.of(guest)),
                styled(evenly(buttons.toArray(Button[]::new)), "deeds"));
    }
}
