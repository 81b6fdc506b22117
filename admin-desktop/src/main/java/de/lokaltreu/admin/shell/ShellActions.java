package de.lokaltreu.admin.shell;

import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;

/**
 * The ways out of the present shop, each of which rebuilds the window.
 *
 * @param stopShop present where the server is this PC's own
 * @param restore likewise
 * @param move absent in a demo
 * @param lock absent in a demo, whose password nobody knows. It alone leaves the screen as it is
 */
public record ShellActions(
        Runnable signOut,
        Optional<Runnable> stopShop,
        Optional<Runnable> restore,
        Optional<Runnable> move,
        Optional<Runnable> lock,
        Consumer<UUID> switchShop,
        Consumer<UUID> setUpShop,
        Consumer<Locale> switchLanguage) {
    public ShellActions guardedBy(UnsavedEdits edits) {
        return new ShellActions(
                edits.guarding(signOut),
                stopShop.map(edits::guarding),
                restore.map(edits::guarding),
                move.map(edits::guarding),
                lock,
                edits.guarding(switchShop),
                edits.guarding(setUpShop),
                edits.guarding(switchLanguage));
    }
}
