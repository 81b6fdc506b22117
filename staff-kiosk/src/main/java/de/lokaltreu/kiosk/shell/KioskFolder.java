package de.lokaltreu.kiosk.shell;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.lokaltreu.api.devices.DeviceProfile;
import de.lokaltreu.api.local.PrivateFiles;
import de.lokaltreu.desktop.keystore.Keystore;
import de.lokaltreu.desktop.keystore.KeystoreDamaged;
import de.lokaltreu.kiosk.pairing.PairingStore;
import de.lokaltreu.kiosk.storage.OfflineFolder;
import java.io.IOException;
import java.nio.file.Path;

/** What a kiosk keeps from one start to the next. Opening and writing block. */
public final class KioskFolder {
    private final Path cameraFile;
    private final Keystore keystore;
    private final PairingStore pairings;
    private final boolean keyWasLost;
    private volatile String camera;

    private KioskFolder(Path path, boolean keyWasLost) throws IOException {
        this.keystore = Keystore.open(path);
        this.pairings = new PairingStore(keystore);
        this.keyWasLost = keyWasLost;
        this.cameraFile = path.resolve("camera");
        this.camera = PrivateFiles.read(cameraFile).orElse("");
    }

    public static KioskFolder open(Path path) throws IOException {
        try {
            return new KioskFolder(path, false);
        } catch (KeystoreDamaged setAside) {
            return new KioskFolder(path, true);
        }
    }

    PairingStore pairings() {
        return pairings;
    }

    /** Whether a damaged keystore was set aside at this start. */
    boolean keyWasLost() {
        return keyWasLost;
    }

    Path waitingStamps() {
        return cameraFile.resolveSibling("waiting-stamps");
    }

    OfflineFolder offline(DeviceProfile device) {
        return new OfflineFolder(
                cameraFile.resolveSibling("offline"), device.tenant().id(), device.station(), keystore);
    }

    String camera() {
        return camera;
    }

    void rememberCamera(String name) throws IOException {
        camera = name;
        PrivateFiles.write(cameraFile, name.getBytes(UTF_8));
    }
}
