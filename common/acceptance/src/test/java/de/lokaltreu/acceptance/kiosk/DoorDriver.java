package de.lokaltreu.acceptance.kiosk;

import static org.assertj.core.api.Assertions.assertThat;

import de.lokaltreu.acceptance.desktop.AppWindow;
import de.lokaltreu.acceptance.desktop.CounterDriver;
import de.lokaltreu.acceptance.desktop.Fx;
import de.lokaltreu.acceptance.kiosk.StationDriver.Band;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.UUID;

/** Works the door as its staff do. */
public final class DoorDriver extends StationDriver {
    DoorDriver(AppWindow window) {
        super(window);
    }

    public Band checkIn(String pass) {
        tab("in");
        return bandAfter(() -> scanByHand(pass));
    }

    public Band checkOut(String pass) {
        tab("out");
        return bandAfter(() -> scanByHand(pass));
    }

    /** Name, age and all that is verified, beside the verdict that is showing. */
    public List<String> guest() {
        return textsOf(".glance");
    }

    /** From a verdict. Types the date that the ID shows, and gives the verdict that follows. */
    public Band checkId(LocalDate dateOfBirth) {
        return bandAfter(() -> enterId(dateOfBirth));
    }

    /** From a verdict, where the ID shows the date that the guest has stated. */
    public Band confirmStatedDate() {
        return bandAfter(() -> {
            window.click("#check-id");
            window.click("#id-seen");
        });
    }

    /** From a minor's verdict. */
    public Band addCompanion(String adultsPass) {
        return bandAfter(() -> {
            window.click("#companion");
            scanByHand(adultsPass);
        });
    }

    /** From a verdict. */
    public void openFile() {
        window.click("#open-file");
        window.await("#guest-file");
    }

    /** {@code name} must match this guest alone. */
    public void openFile(String name, UUID guest) {
        tab("guests");
        pick(name, "#guest-" + guest);
        window.await("#guest-file");
    }

    /** From a file. */
    public Band checkInByName() {
        return bandAfter(() -> window.click("#check-in"));
    }

    /** From a file. */
    public void checkOutByName() {
        window.click("#check-out");
        window.await("#check-in");
    }

    /** From a file or a verdict. */
    public void enterId(LocalDate dateOfBirth) {
        window.click("#check-id");
        window.type(DateTimeFormatter.ofPattern("ddMMuuuu").format(dateOfBirth));
        window.click("#id-seen");
        window.awaitGone("#id-date");
    }

    /** From a file. */
    public void confirmPhone(String number) {
        window.click("#confirm-phone");
        window.type(number);
        window.click("#it-rang");
        window.await("#guest-file");
    }

    /** From a file. */
    public void trust() {
        window.click("#trust");
        window.await("#distrust");
    }

    /** From a file, for the rest of the night. */
    public void bar(String reason) {
        window.click("#bar");
        window.type(reason);
        window.click("#bar-now");
        window.await("#lift-bar");
    }

    /** From a file. */
    public void liftBar() {
        window.click("#lift-bar");
        window.click("#confirm-yes");
        window.await("#bar");
    }

    /** Takes back the last check-in or check-out of this guest, and stays on the list of scans. */
    public void undo(UUID guest) {
        tab("recent");
        window.click("#undo-" + guest);
        window.awaitGone("#undo-" + guest);
    }

    /** Above 0 for people without an account who come, below for those who go. */
    public void countWalkIns(int change) {
        tab("in");
        for (int person = 0; person < Math.abs(change); person++) {
            window.click(change > 0 ? "#walk-in" : "#walk-out");
        }
    }

    /** Leaves the screen for "Einlass" unless the count is showing. */
    public void awaitHeadCount(int inside) {
        if (!window.shows("#head-count")) {
            tab("in");
        }
        Fx.await().untilAsserted(() -> assertThat(text("#head-count")).isEqualTo(Integer.toString(inside)));
    }

    /** Waits until the list of minors to look for names this guest, and gives the entry. */
    public List<String> awaitSought(UUID minor) {
        tab("curfew");
        return textsOf("#guest-" + minor);
    }

    /** The address in the entrance's QR, read off the screen. */
    public String entranceCode() {
        tab("entrance");
        window.await("#entrance-qr");
        return window.readQr();
    }

    /** From a verdict or the waiting screen. The address in the QR, read off the screen. */
    public String stampCode() {
        window.click("#stamp");
        return new CounterDriver(window).stampCode();
    }
}
