package de.lokaltreu.kiosk.pairing;

import de.lokaltreu.api.devices.DeviceProfile;
import java.net.URI;

/** How far pairing has come. */
sealed interface Step {
    record AskingForLink() implements Step {}

    record Working() implements Step {}

    record Confirming(URI server, DeviceProfile profile, Runnable confirm) implements Step {}

    record Failed(Exception cause, Runnable retry) implements Step {}
}
