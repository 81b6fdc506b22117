package de.lokaltreu.kiosk.pairing;

import de.lokaltreu.api.devices.DeviceKey;
import de.lokaltreu.api.devices.DeviceProfile;
import de.lokaltreu.api.wire.Links;
import de.lokaltreu.desktop.client.ApiClient;
import java.time.Clock;
import java.util.HexFormat;

/**
 * This kiosk's bond with one shop.
 *
 * @param seed the private key, in hex
 * @param profile as last seen, for a start while the server is down
 */
public record Pairing(Links.Pairing link, String seed, DeviceProfile profile) {
    static Pairing withNewKey(Links.Pairing link, DeviceProfile profile) {
        return new Pairing(link, HexFormat.of().formatHex(DeviceKey.generate().seed()), profile);
    }

    public ApiClient client(Clock clock) {
        return ApiClient.forDevice(
                link.server(), DeviceKey.fromSeed(HexFormat.of().parseHex(seed)), clock);
    }

    boolean hasSameKey(Pairing other) {
        return seed.equals(other.seed);
    }

    @Override
    public String toString() {
        return profile.name() + " at " + link.server();
    }
}
