package de.lokaltreu.kiosk.pairing;

import de.lokaltreu.api.devices.DeviceProfile;
import de.lokaltreu.api.wire.Json;
import de.lokaltreu.desktop.client.ApiClient;
import de.lokaltreu.desktop.client.Whereabouts;
import de.lokaltreu.desktop.keystore.Keystore;
import java.io.IOException;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.slf4j.LoggerFactory;

/**
 * The pairing in the keystore. A new one is stored before the server hears of it, and the one before it stays until
 * the server has accepted the new one, so neither a lost answer nor a refusal leaves the kiosk without a key.
 */
public final class Pairings {
    private static final String ENTRY = "pairings";

    private final Keystore keystore;
    private volatile List<Pairing> newestFirst;

    public Pairings(Keystore keystore) {
        this.keystore = keystore;
        this.newestFirst = keystore.get(ENTRY)
                .map(json -> List.of(Json.MAPPER.readValue(json, Pairing[].class)))
                .orElse(List.of());
    }

    public Optional<Pairing> current() {
        return newestFirst.stream().findFirst();
    }

    /** Signs with this pairing's key, and writes down where it finds the server. */
    public ApiClient client(Pairing pairing, Clock clock) {
        return pairing.client(clock, whereabouts -> found(pairing, whereabouts));
    }

    /** The server knows this key. */
    public synchronized void accepted(Pairing pairing, DeviceProfile profile) throws IOException {
        if (isCurrent(pairing)) {
            store(List.of(newestFirst.get(0).with(profile)));
        }
    }

    /** Gives up a key that the server does not know, if there is an earlier one to return to. */
    public synchronized boolean fallBackFrom(Pairing pairing) throws IOException {
        if (newestFirst.size() < 2 || !isCurrent(pairing)) {
            return false;
        }
        withdraw(pairing);
        return true;
    }

    synchronized void propose(Pairing pairing) throws IOException {
        store(Stream.concat(Stream.of(pairing), allBut(pairing)).toList());
    }

    synchronized void withdraw(Pairing pairing) throws IOException {
        store(allBut(pairing).toList());
    }

    /** A full disk must not stop the counter. */
    private synchronized void found(Pairing pairing, Whereabouts whereabouts) {
        try {
            store(newestFirst.stream()
                    .map(stored -> stored.hasSameKey(pairing) ? stored.foundAt(whereabouts) : stored)
                    .toList());
        } catch (IOException e) {
            LoggerFactory.getLogger(Pairings.class).warn("Cannot store the server's addresses", e);
        }
    }

    private boolean isCurrent(Pairing pairing) {
        return current().filter(pairing::hasSameKey).isPresent();
    }

    private Stream<Pairing> allBut(Pairing pairing) {
        return newestFirst.stream().filter(other -> !other.hasSameKey(pairing));
    }

    private void store(List<Pairing> pairings) throws IOException {
        if (!pairings.equals(newestFirst)) {
            keystore.put(ENTRY, Json.MAPPER.writeValueAsBytes(pairings));
            newestFirst = pairings;
        }
    }
}
