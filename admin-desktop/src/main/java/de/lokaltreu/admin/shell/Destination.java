package de.lokaltreu.admin.shell;

import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A screen to open.
 *
 * @param startAtOnce whether it begins its main action without a further click
 * @param subject what it is narrowed to, such as a device
 */
public record Destination(
        String screen, boolean startAtOnce, @Nullable UUID subject) {
    public static final Destination HOME = new Destination("");

    public Destination(String screen) {
        this(screen, false, null);
    }

    public Destination about(@Nullable UUID other) {
        return new Destination(screen, startAtOnce, other);
    }
}
