package de.lokaltreu.desktop.look;

import javafx.event.EventHandler;
import javafx.scene.Node;
import javafx.scene.input.KeyEvent;

/** Hears the keys of a whole window, since a hand scanner cannot choose where the focus is. */
public final class WindowKeys {

    private WindowKeys() {}

    /** Leaves out shortcuts. AltGr, which some layouts need for ordinary characters, is none. */
    public static void hearWhileShown(Node view, EventHandler<KeyEvent> listener) {
        EventHandler<KeyEvent> filter = key -> {
            if (!key.isMetaDown() && (!key.isControlDown() || key.isAltDown())) {
                listener.handle(key);
            }
        };
        view.sceneProperty().subscribe((before, now) -> {
            if (before != null) {
                before.removeEventFilter(KeyEvent.ANY, filter);
            }
            if (now != null) {
                now.addEventFilter(KeyEvent.ANY, filter);
            }
        });
    }
}
