package de.lokaltreu.kiosk.club;

import static de.lokaltreu.kiosk.touch.Parts.column;

import de.lokaltreu.desktop.look.Split;
import de.lokaltreu.kiosk.touch.Entry;
import de.lokaltreu.kiosk.touch.Keys;
import javafx.scene.Node;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;

/** A list beside the keyboard that narrows it. */
public final class Search {

    private Search() {}

    /** {@code filters} go between the line and its keys. */
    public static Region view(Club club, Entry entry, String prompt, ListPane<?> found, Node... filters) {
        Keys keys = new Keys(entry, club.text);
        VBox typing = column(keys.display(prompt));
        typing.getChildren().addAll(filters);
        typing.getChildren().add(keys.letters());
        entry.text.subscribe(typed -> found.toTop());
        return new Split(found, typing, 0.45);
    }
}
