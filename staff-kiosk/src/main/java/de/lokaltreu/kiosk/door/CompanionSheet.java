package de.lokaltreu.kiosk.door;

import static de.lokaltreu.desktop.look.Controls.button;
import static de.lokaltreu.desktop.look.Controls.named;
import static de.lokaltreu.desktop.look.Controls.styled;
import static de.lokaltreu.kiosk.touch.Parts.column;

import de.lokaltreu.api.club.door.CheckIn;
import de.lokaltreu.api.club.door.GuestFile;
import de.lokaltreu.api.club.guests.Pass;
import de.lokaltreu.desktop.look.Controls;
import de.lokaltreu.desktop.look.Split;
import de.lokaltreu.desktop.text.Messages;
import de.lokaltreu.kiosk.club.Deck;
import de.lokaltreu.kiosk.club.Screen;
import java.util.UUID;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** Asks which adult is with a minor, by pass or by name. */
final class CompanionSheet {
    private final Deck deck;
    private final Messages text;
    private final Door door;
    private final Screen byName;
    private @Nullable UUID minor;

    CompanionSheet(Deck deck, Door door) {
        this.deck = deck;
        this.text = deck.club.text;
        this.door = door;
        Screen search = GuestSearch.ofThoseInside(
                deck.club, adult -> door.checkIn(new CheckIn(null, minor, null, adult.accountId())));
        byName = deck.framed(text.get("companion.who"), search).scanning(this::scanned);
    }

    void open(GuestFile guest) {
        minor = guest.accountId();
        // The adult's pass has usually been scanned a moment ago.
        deck.club.sightings.forgetAll();
        Button search = named("by-name", button(text.get("club.byName"), Feather.SEARCH, () -> deck.open(byName)));
        Node advice = styled(column(Controls.text(text.get("companion.advice")), search), "centred");
        Region body = new Split(deck.camera(text.get("companion.prompt")), advice, 0.55);
        deck.open(Screen.of(deck.sheet(text.get("companion.title", guest.displayName()), body))
                .scanning(this::scanned));
    }

    private void scanned(String code) {
        boolean minorsOwn =
                Pass.read(code).filter(pass -> pass.accountId().equals(minor)).isPresent();
        if (!minorsOwn) {
            door.checkIn(new CheckIn(null, minor, code, null));
        }
    }
}
