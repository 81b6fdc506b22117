package de.lokaltreu.acceptance.kiosk;

import de.lokaltreu.acceptance.desktop.AppWindow;
import de.lokaltreu.acceptance.kiosk.StationDriver.Band;
import java.util.List;
import java.util.UUID;

/** Works the cloakroom as its staff do. */
public final class CloakroomDriver extends StationDriver {
    CloakroomDriver(AppWindow window) {
        super(window);
    }

    /** Takes in a jacket with this feature, and gives its number. */
    public int takeIn(String feature, String pass) {
        describe(feature);
        bandAfter(() -> scanByHand(pass));
        return number();
    }

    /** The slip comes out of {@link KioskDriver#printer}. */
    public int takeInWithSlip(String feature) {
        describe(feature);
        bandAfter(() -> window.click("#with-slip"));
        return number();
    }

    /** {@code name} must match this guest alone. */
    public int takeInByName(String name, UUID guest) {
        tab("take-in");
        bandAfter(() -> {
            window.click("#by-name");
            pick(name, "#guest-" + guest);
        });
        return number();
    }

    public Band handOut(String ticket) {
        tab("hand-out");
        return bandAfter(() -> scanByHand(ticket));
    }

    /** Scans a pass for handing out, waits until the item is listed, and gives the words of the whole list. */
    public List<String> itemsOf(String pass, UUID item) {
        tab("hand-out");
        scanByHand(pass);
        window.await("#item-" + item);
        return textsOf("#guest-items");
    }

    /** Of the item that is showing. */
    public int number() {
        return Integer.parseInt(text("#item-number"));
    }

    /** {@code search} must match this item alone. */
    public void openItem(String search, UUID item) {
        tab("items");
        pick(search, "#item-" + item);
        window.await("#item-sheet");
    }

    /** From an item. */
    public Band handOutWithoutTicket() {
        return bandAfter(() -> window.click("#hand-out"));
    }

    /** From an item. */
    public void markLost() {
        window.click("#mark-lost");
        window.click("#confirm-yes");
        window.await("#item-sheet");
        window.awaitGone("#mark-lost");
    }

    /** Waits until the list of what is left has the item, and gives its entry. */
    public List<String> awaitLeft(UUID item) {
        tab("left");
        window.click("#left-stored");
        return textsOf("#item-" + item);
    }

    private void describe(String feature) {
        tab("take-in");
        window.click("#describe");
        window.type(feature);
        window.click("#text-done");
    }
}
