package de.lokaltreu.admin.local;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.lokaltreu.admin.failures.UserFacingException;
import de.lokaltreu.api.local.DataFolder;
import de.lokaltreu.api.local.PrivateFiles;
import de.lokaltreu.api.wire.Json;
import de.lokaltreu.desktop.client.KnownAddresses;
import de.lokaltreu.desktop.client.KnownServer;
import de.lokaltreu.desktop.keystore.Keystore;
import de.lokaltreu.desktop.keystore.KeystoreDamaged;
import de.lokaltreu.desktop.text.MessageBundle;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The app's own files. One window at a time holds them, since two that shared a refresh token would end each other's
 * session.
 */
public final class AppFolder implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(AppFolder.class);
    private static final String REFRESH_TOKEN = "refresh-token ";
    private static final String CLIENT_TOKEN = "client-token ";
    private static final String COUNTER_KEYS = "counter-keys ";
    private static final String KNOWN_ADDRESSES = "whereabouts ";

    private final DataFolder data;
    private final Path folder;
    private final FileChannel lock;
    private final AppPreferences preferences;
    private final Keystore keystore;
    private final boolean keystoreWasDamaged;

    private AppFolder(DataFolder data, Path folder, FileChannel lock) throws IOException {
        this.data = data;
        this.folder = folder;
        this.lock = lock;
        preferences = new AppPreferences(folder.resolve("preferences.json"));
        Keystore opened;
        boolean damaged = false;
        try {
            opened = Keystore.open(folder);
        } catch (KeystoreDamaged e) {
            LOG.warn("{}", e.getMessage());
            damaged = true;
            opened = Keystore.open(folder);
        }
        keystore = opened;
        keystoreWasDamaged = damaged;
    }

    public static AppFolder open(DataFolder data, MessageBundle messages) {
        Path folder = data.path().resolve("owner-app");
        try {
            PrivateFiles.createFolder(data.path());
            PrivateFiles.createFolder(folder);
            FileChannel lock =
                    FileChannel.open(folder.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            try {
                if (!acquire(lock)) {
                    throw new UserFacingException(messages.get("start.alreadyOpen"));
                }
                return new AppFolder(data, folder, lock);
            } catch (IOException | RuntimeException e) {
                lock.close();
                throw e;
            }
        } catch (IOException | UncheckedIOException e) {
            LOG.debug("Cannot use {}", folder, e);
            throw new UserFacingException(messages.get("start.folderUnusable", data.path()));
        }
    }

    public Path path() {
        return folder;
    }

    public DataFolder data() {
        return data;
    }

    /** For stamps that the owner has given while the server was away. */
    public Path ownersWaitingStamps() {
        return folder.resolve("waiting-stamps");
    }

    /** The same for the counter of the locked app, whose stamps are a device's. */
    public Path staffsWaitingStamps() {
        return folder.resolve("waiting-stamps-of-staff");
    }

    public AppPreferences preferences() {
        return preferences;
    }

    public boolean keystoreWasDamaged() {
        return keystoreWasDamaged;
    }

    public Optional<String> refreshToken(ServerLocation location) {
        return keystore.get(nameFor(REFRESH_TOKEN, location)).map(bytes -> new String(bytes, UTF_8));
    }

    /** Null forgets. When writing fails, the session goes on until the app is closed. */
    public void keepRefreshToken(ServerLocation location, @Nullable String token) {
        try {
            if (token == null) {
                keystore.remove(nameFor(REFRESH_TOKEN, location));
            } else {
                keystore.put(nameFor(REFRESH_TOKEN, location), token.getBytes(UTF_8));
            }
        } catch (IOException e) {
            LOG.warn("Cannot store the sign-in", e);
        }
    }

    /** It outlasts signing out, so that others' wrong passwords do not hold up this app's next sign-in. */
    public Optional<String> clientToken(ServerLocation location) {
        return keystore.get(nameFor(CLIENT_TOKEN, location)).map(bytes -> new String(bytes, UTF_8));
    }

    public void keepClientToken(ServerLocation location, String token) {
        try {
            if (!clientToken(location).equals(Optional.of(token))) {
                keystore.put(nameFor(CLIENT_TOKEN, location), token.getBytes(UTF_8));
            }
        } catch (IOException e) {
            LOG.warn("Cannot store the client token", e);
        }
    }

    /** The one that was used last comes last. */
    public List<CounterKey> counterKeys(ServerLocation location) {
        return keystore.get(nameFor(COUNTER_KEYS, location))
                .map(json -> List.of(Json.MAPPER.readValue(json, CounterKey[].class)))
                .orElse(List.of());
    }

    public void keepCounterKeys(ServerLocation location, List<CounterKey> keys) {
        try {
            keystore.put(nameFor(COUNTER_KEYS, location), Json.MAPPER.writeValueAsBytes(keys));
        } catch (IOException e) {
            LOG.warn("Cannot store the counter's key", e);
        }
    }

    /** The server that the owner has connected to at this address, wherever it is by now. */
    public KnownServer serverAt(URI address) {
        return new KnownServer(
                addresses(address).orElseGet(() -> KnownAddresses.at(address, null)),
                found -> keepAddresses(address, found));
    }

    public Optional<KnownAddresses> addresses(URI address) {
        return keystore.get(KNOWN_ADDRESSES + address).map(json -> Json.MAPPER.readValue(json, KnownAddresses.class));
    }

    /** Does nothing after closing, when the keystore may be another window's. */
    public synchronized void keepAddresses(URI address, KnownAddresses addresses) {
        if (!lock.isOpen()) {
            return;
        }
        try {
            keystore.put(KNOWN_ADDRESSES + address, Json.MAPPER.writeValueAsBytes(addresses));
        } catch (IOException e) {
            LOG.warn("Cannot store the server's certificate and addresses", e);
        }
    }

    @Override
    public synchronized void close() {
        try {
            lock.close();
        } catch (IOException e) {
            LOG.warn("Cannot release the app's folder", e);
        }
    }

    /** Named for its server, so that no other is ever sent it. */
    private static String nameFor(String secret, ServerLocation location) {
        return secret + (location.isThisPc() ? "local" : location.address());
    }

    private static boolean acquire(FileChannel lock) throws IOException {
        try {
            return lock.tryLock() != null;
        } catch (OverlappingFileLockException heldInThisProcess) {
            return false;
        }
    }
}
