package de.lokaltreu.admin.shell;

import java.util.function.Function;
import javafx.scene.layout.Region;

/**
 * One page of a section. Where it has siblings, its tab is captioned by the message {@code id.tab}.
 *
 * @param view is built anew for each visit
 */
public record Screen(String id, Function<Visit, Region> view) {
    public Screen(Destination destination, Function<Visit, Region> view) {
        this(destination.screen(), view);
    }
}
