package de.lokaltreu.kiosk.club;

import de.lokaltreu.kiosk.touch.Entry;
import java.util.function.Consumer;
import javafx.scene.Node;
import org.jspecify.annotations.Nullable;

/**
 * One screen of a station.
 *
 * @param entry where a keyboard's keys go; absent for none
 * @param onScan gets each code once, from the camera or a hand scanner; absent where codes mean nothing
 */
public record Screen(
        Node view, @Nullable Entry entry, @Nullable Consumer<String> onScan) {

    public static Screen of(Node view) {
        return new Screen(view, null, null);
    }

    public Screen typingInto(Entry line) {
        return new Screen(view, line, onScan);
    }

    public Screen scanning(Consumer<String> listener) {
        return new Screen(view, entry, listener);
    }
}
