package de.lokaltreu.admin.shell;

import java.util.List;
import java.util.Optional;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.kordamp.ikonli.Ikon;

/**
 * One entry of the sidebar. It goes by the id of its first screen, and is captioned by the message {@code nav.id}.
 *
 * @param count shown beside the caption unless it is zero
 */
public record Section(Ikon icon, List<Screen> screens, ObservableValue<Integer> count) {
    public Section(Ikon icon, Screen... screens) {
        this(icon, List.of(screens));
    }

    public Section(Ikon icon, List<Screen> screens) {
        this(icon, screens, new SimpleObjectProperty<>(0));
    }

    public String id() {
        return screens.get(0).id();
    }

    Optional<Screen> find(String id) {
        return screens.stream().filter(screen -> screen.id().equals(id)).findFirst();
    }
}
