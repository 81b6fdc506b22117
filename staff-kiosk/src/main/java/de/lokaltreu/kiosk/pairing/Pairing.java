package de.lokaltreu.kiosk.pairing;

import de.lokaltreu.api.devices.DeviceKey;
import de.lokaltreu.api.devices.DeviceProfile;
import de.lokaltreu.api.wire.Links;
import de.lokaltreu.desktop.client.ApiClient;
import de.lokaltreu.desktop.client.KnownServer;
import de.lokaltreu.desktop.client.Whereabouts;
import java.time.Clock;
import java.util.HexFormat;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * This kiosk's bond with one shop.
 *
 * @param seed the private key, in hex
 * @param profile as last seen, for a start while the server is down
 * @param lastFound null until the server has said or shown more than the link does
 */
public record Pairing(
        Links.Pairing link,
        String seed,
        DeviceProfile profile,
        @Nullable Whereabouts lastFound) {
    static Pairing withNewKey(Links.Pairing link, DeviceProfile profile) {
        return new Pairing(link, HexFormat.of().formatHex(DeviceKey.generate().seed()), profile, null);
    }

    static Whereabouts namedBy(Links.Pairing link) {
        return Whereabouts.at(link.server(), link.pin());
    }

    public Whereabouts whereabouts() {
        return lastFound == null ? namedBy(link) : lastFound;
    }

    ApiClient client(Clock clock, Consumer<Whereabouts> keep) {
        return ApiClient.forDevice(
                new KnownServer(whereabouts(), keep),
                DeviceKey.fromSeed(HexFormat.of().parseHex(seed)),
                clock);
    }

    Pairing with(DeviceProfile fresh) {
        return new Pairing(link, seed, fresh, lastFound);
    }

    Pairing foundAt(Whereabouts found) {
        return new Pairing(link, seed, profile, found);
    }

    boolean hasSameKey(Pairing other) {
        return seed.equals(other.seed);
    }

    @Override
    public String toString() {
        return profile.name() + " at " + link.server();
    }
}
