package de.lokaltreu.acceptance.owner;

import static org.assertj.core.api.Assertions.assertThat;

import de.lokaltreu.acceptance.desktop.AppWindow;
import de.lokaltreu.acceptance.desktop.Fx;
import java.nio.file.Path;

/** The cash box's screens in German, for a team's owner or an admin. */
public final class CashboxDriver {
    private final OwnerDriver app;
    private final AppWindow window;

    /** The screens, each with the sidebar's entry that leads to it. */
    public enum View {
        SUMMARY("cashbox", "cashbox"),
        ENTRIES("cashbox", "cashEntries"),
        PENDING("cashbox", "cashPending"),
        PLAYERS("cashPlayers", "cashPlayers"),
        DUES("cashPlayers", "cashDues"),
        REMINDERS("cashPlayers", "cashReminders"),
        FINES("cashFines", "cashFines"),
        DRINKS("cashFines", "cashDrinks"),
        IMPORT("cashImport", "cashImport"),
        PAST_IMPORTS("cashImport", "cashImports"),
        BANK("cashImport", "cashBank"),
        SEASON("cashSeason", "cashSeason"),
        TEAM("team", "team"),
        INVITE("team", "teamInvite"),
        MEMBERS("team", "teammates");
        private final String section;
        private final String id;

        View(String section, String id) {
            this.section = section;
            this.id = id;
        }
    }

    public CashboxDriver(OwnerDriver app) {
        this.app = app;
        this.window = app.window();
    }

    /** Opens the screen afresh. */
    public void goTo(View view) {
        if (!window.shows("#" + view.id + "-tab")) {
            window.click("#nav-" + view.section);
        }
        if (window.shows("#" + view.id + "-tab")) {
            window.click("#" + view.id + "-tab");
        }
        window.await("#screen-" + view.id);
    }

    public void addPlayer(String name) {
        window.click("#player-add");
        window.fill("#player-name", name);
        app.submit();
        awaitLabel("#player-chosen", name);
    }

    public void addPrice(View list, String name, String amount) {
        goTo(list);
        window.click("#price-add");
        window.fill("#price-name", name);
        submitAmount(amount);
    }

    /** Types the amount into the open dialog, and sends it. */
    public void submitAmount(String amount) {
        window.fill("#cash-amount", amount);
        app.submit();
    }

    public void submitReason(String reason) {
        window.fill("#cash-reason", reason);
        app.submit();
    }

    public void pick(String list, String text) {
        new ClubDriver(app).pick(list, text);
    }

    /** Up to the preview, or the faults. */
    public void preview(Path... files) {
        app.chooseFiles("#upload-choose", files);
    }

    public void runImport() {
        window.click("#import-run");
        window.awaitText("Die Summe jedes Spielers ist geprüft");
    }

    /** Waits for one of the overview's sums, cash, tin, bank or owed, such as "12,50". */
    public void awaitSum(String name, String euros) {
        awaitLabel("#cashbox-" + name, euros + "\u00a0€");
    }

    private void awaitLabel(String label, String expected) {
        Fx.await().untilAsserted(() -> assertThat(app.text(label)).as(label).isEqualTo(expected));
    }
}
