package de.lokaltreu.kiosk.shell;

import de.lokaltreu.api.devices.DeviceProfile;
import de.lokaltreu.api.wire.Links;
import de.lokaltreu.desktop.camera.Camera;
import de.lokaltreu.desktop.client.Background;
import de.lokaltreu.desktop.text.MessageBundle;
import de.lokaltreu.kiosk.pairing.PairingModel;
import de.lokaltreu.kiosk.pairing.PairingView;
import de.lokaltreu.kiosk.pairing.StoredPairing;
import java.io.IOException;
import java.time.Clock;
import java.util.Locale;
import java.util.function.Supplier;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.stage.Stage;
import javafx.util.Subscription;
import javax.print.PrintService;
import org.jspecify.annotations.Nullable;

/** The kiosk on one stage, which is either pairing or at work. For the UI thread; the caller shows the stage. */
public final class Kiosk implements AutoCloseable {
    private final KioskFolder folder;
    private final Clock clock;
    private final Supplier<@Nullable PrintService> printer;
    private final MessageBundle text;
    private final KioskWindow window;
    private final Background background = Background.forJavaFx();
    private final StringProperty camera;
    private Subscription showing = Subscription.EMPTY;

    public Kiosk(
            Stage stage,
            KioskOptions options,
            KioskFolder folder,
            Clock clock,
            Supplier<@Nullable PrintService> printer) {
        this.printer = printer;
        this.folder = folder;
        this.clock = clock;
        text = messages(options.locale());
        window = new KioskWindow(stage, text, options.fullscreen());
        camera = new SimpleStringProperty(folder.camera());
        camera.subscribe((before, name) -> write(() -> folder.rememberCamera(name)));

        Links.Pairing link = options.link();
        // A start script may pass the same link every day.
        if (link == null
                || folder.pairings()
                        .current()
                        .filter(paired -> paired.link().equals(link))
                        .isPresent()) {
            resume();
        } else {
            pair().open(link, options.confirm());
        }
    }

    public static MessageBundle messages(Locale locale) {
        return MessageBundle.of("de.lokaltreu.kiosk.messages", locale);
    }

    private void resume() {
        folder.pairings().current().ifPresentOrElse(this::work, this::pair);
    }

    private PairingModel pair() {
        showing.unsubscribe();
        Background requests = background.child();
        Camera lens = new Camera(requests);
        lens.preferred().bindBidirectional(camera);
        PairingModel model = new PairingModel(folder.pairings(), requests, clock, this::resume);
        window.showPairing(new PairingView(
                model,
                lens,
                text,
                folder.keyWasLost() && folder.pairings().current().isEmpty()));
        showing = Subscription.combine(lens::close, requests::close);
        return model;
    }

    private void work(StoredPairing pairing) {
        showing.unsubscribe();
        KioskSession session = new KioskSession(
                pairing,
                folder.pairings().client(pairing, clock),
                folder,
                background,
                clock,
                text,
                camera,
                printer,
                this::pair);
        DeviceModel device = session.device;
        window.show(session.view);
        showing = Subscription.combine(
                device.profile.subscribe(window::wear),
                device.profile.subscribe(() -> remember(pairing, device)),
                device.status.subscribe(() -> remember(pairing, device)),
                session::close);
    }

    /** Settles a pairing whose confirmation got no answer, and keeps the profile for the next start. */
    private void remember(StoredPairing pairing, DeviceModel device) {
        KioskStatus status = device.status.get();
        DeviceProfile profile = device.profile.get();
        if (status == KioskStatus.READY) {
            write(() -> folder.pairings().accepted(pairing, profile));
        } else if (status == KioskStatus.DELETED) {
            background.run(
                    () -> folder.pairings().fallBackFrom(pairing),
                    fellBack -> {
                        if (fellBack) {
                            resume();
                        }
                    },
                    logged -> {});
        }
    }

    /** A full disk must not stop the counter. */
    private void write(Writing writing) {
        background.run(
                () -> {
                    writing.run();
                    return true;
                },
                written -> {},
                logged -> {});
    }

    @Override
    public void close() {
        showing.unsubscribe();
        showing = Subscription.EMPTY;
        background.close();
    }

    @FunctionalInterface
    private interface Writing {
        void run() throws IOException;
    }
}
