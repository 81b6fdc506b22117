package de.lokaltreu.acceptance.kiosk;

import de.lokaltreu.acceptance.desktop.AppWindow;
import de.lokaltreu.acceptance.desktop.CounterDriver;
import de.lokaltreu.acceptance.desktop.Fx;
import de.lokaltreu.api.wire.Links;
import de.lokaltreu.kiosk.club.StationNavigator;
import de.lokaltreu.kiosk.shell.Kiosk;
import de.lokaltreu.kiosk.shell.KioskFolder;
import de.lokaltreu.kiosk.shell.KioskOptions;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.Locale;
import java.util.Optional;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import org.jspecify.annotations.Nullable;

/**
 * The real kiosk in a 1024×600 window, worked as staff do.
 *
 * <p>Its screens return by themselves as its clock moves, so with a clock that stands still no test can miss one.
 */
public final class KioskDriver implements AutoCloseable {
    private final Path folder;
    private final AppWindow window;
    private final FakePrinter printer = new FakePrinter();
    private Kiosk kiosk;

    private KioskDriver(KioskOptions options, Clock clock) {
        folder = options.folder();
        KioskFolder kept = openFolder(folder);
        window = AppWindow.openRight(
                1024, 600, stage -> kiosk = new Kiosk(stage, options, kept, clock, printer::service));
        window.follow(() -> Optional.ofNullable(
                        (StationNavigator) window.stage().getScene().lookup(".station"))
                .map(navigator -> navigator.club.context.pendingActions()));
    }

    /** A new kiosk that asks for a link. */
    public static KioskDriver unpaired(Clock clock) {
        return open(newFolder(), clock);
    }

    /** A new kiosk that has used up this link and shows its two buttons. */
    public static KioskDriver paired(String link, Clock clock) {
        KioskDriver driver = open(optionsFor(newFolder(), link, true), clock);
        driver.counter().awaitHome();
        return driver;
    }

    /** A new kiosk that has used up the link of a club's station, and is ready for work. */
    public static KioskDriver atStation(String link, Clock clock) {
        KioskDriver driver = open(optionsFor(newFolder(), link, true), clock);
        driver.window.await(".station");
        return driver;
    }

    /** Carries on with whatever an earlier kiosk has left in the folder. */
    public static KioskDriver open(Path folder, Clock clock) {
        return open(optionsFor(folder, null, false), clock);
    }

    static KioskDriver open(KioskOptions options, Clock clock) {
        return new KioskDriver(options, clock);
    }

    static KioskOptions optionsFor(Path folder, @Nullable String link, boolean confirm) {
        Links.Pairing pairing = link == null ? null : Links.readDevice(link).orElseThrow();
        return new KioskOptions(folder, pairing, confirm, false, Locale.GERMAN);
    }

    public AppWindow window() {
        return window;
    }

    public CounterDriver counter() {
        return new CounterDriver(window);
    }

    public DoorDriver door() {
        return new DoorDriver(window);
    }

    public BarDriver bar() {
        return new BarDriver(window);
    }

    public DjDriver dj() {
        return new DjDriver(window);
    }

    public WaiterDriver waiter() {
        return new WaiterDriver(window);
    }

    public CloakroomDriver cloakroom() {
        return new CloakroomDriver(window);
    }

    /** The only printer that this kiosk sees. */
    public FakePrinter printer() {
        return printer;
    }

    /** Where a door or a cloakroom keeps its copy. */
    public Path offlineCopy() {
        return folder.resolve("offline").resolve("copy");
    }

    public void awaitOfflineCopy() {
        Fx.await().alias("a copy on the disk").until(() -> Files.exists(offlineCopy()));
    }

    public Path folder() {
        return folder;
    }

    /** Types the link and Enter, as a hand scanner does. */
    public void enterLink(String link) {
        window.fill("#link", link);
        window.press(KeyCode.ENTER);
    }

    /** Waits for the question that names the shop. */
    public String pairingQuestion() {
        window.await("#confirm-pairing");
        return headline();
    }

    public void confirmPairing() {
        window.click("#confirm-pairing");
    }

    public void pair(String link) {
        enterLink(link);
        confirmPairing();
        counter().awaitHome();
    }

    /** Waits until pairing has failed, and returns the headline that says why. */
    public String pairingFailure() {
        window.await("#other-link");
        return headline();
    }

    public String shopName() {
        return window.read("#shop-name", Label.class, Label::getText);
    }

    public void awaitLocked() {
        window.await("#device-locked");
    }

    public void awaitDeleted() {
        window.await("#device-deleted");
    }

    public void awaitOffline() {
        window.await("#pair-anew");
        window.awaitText("Keine Verbindung");
    }

    @Override
    public void close() {
        Fx.run(kiosk::close);
        window.close();
    }

    private String headline() {
        return window.read(".headline", Label.class, Label::getText);
    }

    static Path newFolder() {
        try {
            Path all = Path.of(System.getProperty("lokaltreu.root"), "common", "acceptance", "target", "kiosks");
            return Files.createTempDirectory(Files.createDirectories(all), "Theke Süd ");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static KioskFolder openFolder(Path folder) {
        try {
            return KioskFolder.open(folder);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
