package de.lokaltreu.admin.app;

import de.lokaltreu.admin.local.BundledServer;
import de.lokaltreu.admin.local.Preferences;
import de.lokaltreu.admin.pc.ShopPc;
import de.lokaltreu.admin.signin.Gate;
import de.lokaltreu.admin.state.Scope;
import de.lokaltreu.admin.state.Shop;
import de.lokaltreu.admin.state.Submission;
import de.lokaltreu.admin.widgets.Ui;
import de.lokaltreu.desktop.client.Unreachable;
import de.lokaltreu.desktop.look.Controls;
import de.lokaltreu.desktop.look.Question;
import de.lokaltreu.desktop.look.StatusPanel;
import de.lokaltreu.desktop.look.Tone;
import de.lokaltreu.desktop.text.Messages;
import java.util.Optional;
import org.kordamp.ikonli.feather.Feather;

/**
 * Starts and stops this PC's server for a signed-in owner.
 *
 * @param installedPc empty in a checkout
 * @param reconnect starts the server if need be and builds the window anew
 */
record ServerSwitch(
        OwnerWindow window, BundledServer server, Optional<ShopPc> installedPc, Gate gate, Runnable reconnect) {

    /** What is on the screen stays, unless the server comes back at another address. */
    void start(Submission starting) {
        Messages messages = window.ui().messages();
        starting.run(() -> server.ensureRunning(messages), address -> {
            if (!address.equals(gate.url())) {
                reconnect.run();
            }
        });
    }

    /** Once for each outage. A server that somebody stopped stays off. */
    void restartAfterCrash(Shop shop, Scope scope, Submission starting) {
        shop.trouble().map(Unreachable.class::isInstance).orElse(false).subscribe(away -> {
            if (away) {
                scope.background()
                        .run(
                                server::hasCrashed,
                                crashed -> {
                                    if (crashed) {
                                        start(starting);
                                    }
                                },
                                logged -> {});
            }
        });
    }

    void askToStop() {
        window.ui().confirm("shop.stop", true, this::stop);
    }

    /** The first time, says that the shop goes on without the window, and for how long. */
    void explainBefore(Runnable closing, String outlook) {
        Preferences preferences = gate.folder().preferences();
        if (preferences.get(Preferences.Key.CLOSING_EXPLAINED).isPresent()) {
            closing.run();
            return;
        }
        Ui ui = window.ui();
        Question question = new Question(
                ui.text("closing.title"),
                ui.text("closing.text") + "\n\n" + outlook,
                ui.text("closing.yes"),
                ui.text("cancel"),
                false);
        ui.dialogs()
                .confirm(
                        question,
                        () -> window.showWhile(
                                "load.pending",
                                () -> preferences.set(Preferences.Key.CLOSING_EXPLAINED, true),
                                noted -> closing.run(),
                                logged -> closing.run()));
    }

    private void stop() {
        Ui ui = window.ui();
        window.showWhile(
                "shop.stopping",
                () -> {
                    server.stop(ui.messages());
                    return server;
                },
                stopped -> showStopped(ui),
                cause -> window.showFailure(
                        "shop.stop.failed", cause, ui.button("back", Feather.ARROW_LEFT, reconnect)));
    }

    private void showStopped(Ui ui) {
        window.show(scope -> Controls.named(
                "stopped",
                new StatusPanel(
                        Tone.INFO,
                        Feather.POWER,
                        ui.text("shop.stopped"),
                        ui.text("shop.stopped.text"),
                        Controls.primary(ui.button("shop.start", reconnect)),
                        ui.button("quit", window::hide))));
    }
}
