package de.lokaltreu.kiosk.club;

import static de.lokaltreu.desktop.look.Controls.button;
import static de.lokaltreu.desktop.look.Controls.named;
import static de.lokaltreu.desktop.look.Controls.primary;
import static de.lokaltreu.kiosk.touch.Parts.column;
import static de.lokaltreu.kiosk.touch.Parts.row;

import de.lokaltreu.kiosk.touch.Entry;
import de.lokaltreu.kiosk.touch.Keys;
import javafx.scene.control.Button;
import org.kordamp.ikonli.feather.Feather;

/** Asks for a free text. */
public final class TextSheet {

    private TextSheet() {}

    public static Screen of(Deck deck, String title, Entry entry) {
        Keys keys = new Keys(entry, deck.club.text);
        Button done = named("text-done", primary(button(deck.club.text.get("club.done"), Feather.CHECK, deck::back)));
        return Screen.of(deck.sheet(title, column(row(keys.display(title), done), keys.letters())))
                .typingInto(entry);
    }
}
