package de.lokaltreu.kiosk.storage;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.lokaltreu.api.devices.Station;
import de.lokaltreu.api.local.PrivateFiles;
import de.lokaltreu.api.wire.Json;
import de.lokaltreu.desktop.keystore.Keystore;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.SecureRandom;
import java.util.Arrays;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;
import javax.crypto.Cipher;
import javax.crypto.spec.GCMParameterSpec;
import javax.crypto.spec.SecretKeySpec;
import org.slf4j.LoggerFactory;
import tools.jackson.databind.JavaType;

/** A station's copy and its waiting actions on the disk, each encrypted with a key from the keystore. Every method blocks. */
public final class OfflineFolder {
    private static final String KEY_ENTRY = "offline-key";
    private static final String ACTION_ENDING = ".action";
    private static final int NONCE_BYTES = 12;
    private static final SecureRandom RANDOM = new SecureRandom();

    private final Path parent;
    private final String owner;
    private final Keystore keystore;

    /** Each station of each club has its own actions, which therefore outlast a new pairing. There is only one copy. */
    public OfflineFolder(Path parent, UUID club, Station station, Keystore keystore) {
        this.parent = parent;
        this.owner = club + "-" + station.name().toLowerCase(Locale.ROOT);
        this.keystore = keystore;
    }

    /** Empty where there is none, or it is damaged or another station's. */
    public <T> Optional<T> readCopy(JavaType type) throws IOException {
        return Files.exists(copyFile()) ? read(copyFile(), type) : Optional.empty();
    }

    public void writeCopy(Object copy) throws IOException {
        write(copyFile(), copy);
    }

    public void dropCopy() throws IOException {
        Files.deleteIfExists(copyFile());
    }

    /** By their positions. One that cannot be read stays on the disk, and is left out. */
    public <T> NavigableMap<Long, T> readActions(Class<T> type) throws IOException {
        NavigableMap<Long, T> actions = new TreeMap<>();
        PrivateFiles.createFolder(parent.resolve(owner));
        try (DirectoryStream<Path> files = Files.newDirectoryStream(parent.resolve(owner), "*" + ACTION_ENDING)) {
            for (Path file : files) {
                long position = Long.parseLong(file.getFileName().toString().replace(ACTION_ENDING, ""));
                this.<T>read(file, Json.MAPPER.constructType(type)).ifPresent(action -> actions.put(position, action));
            }
        }
        return actions;
    }

    public void addAction(long position, Object action) throws IOException {
        write(actionFile(position), action);
    }

    public void removeAction(long position) throws IOException {
        Files.deleteIfExists(actionFile(position));
    }

    private Path copyFile() {
        return parent.resolve("copy");
    }

    private Path actionFile(long position) {
        return parent.resolve(owner).resolve(position + ACTION_ENDING);
    }

    private void write(Path file, Object content) throws IOException {
        byte[] nonce = randomBytes(NONCE_BYTES);
        try {
            byte[] sealed = cipher(Cipher.ENCRYPT_MODE, nonce).doFinal(Json.MAPPER.writeValueAsBytes(content));
            PrivateFiles.createFolder(parent);
            PrivateFiles.write(
                    file,
                    ByteBuffer.allocate(NONCE_BYTES + sealed.length)
                            .put(nonce)
                            .put(sealed)
                            .array());
        } catch (GeneralSecurityException e) {
            throw new IOException("Cannot encrypt " + file, e);
        }
    }

    private <T> Optional<T> read(Path file, JavaType type) throws IOException {
        byte[] stored = Files.readAllBytes(file);
        try {
            byte[] json = cipher(Cipher.DECRYPT_MODE, Arrays.copyOf(stored, NONCE_BYTES))
                    .doFinal(stored, NONCE_BYTES, stored.length - NONCE_BYTES);
            return Optional.of(Json.MAPPER.readValue(json, type));
        } catch (GeneralSecurityException | RuntimeException e) {
            LoggerFactory.getLogger(OfflineFolder.class).warn("Cannot read {}: {}", file, e.toString());
            return Optional.empty();
        }
    }

    private Cipher cipher(int mode, byte[] nonce) throws GeneralSecurityException, IOException {
        if (keystore.get(KEY_ENTRY).isEmpty()) {
            keystore.put(KEY_ENTRY, randomBytes(32));
        }
        Cipher cipher = Cipher.getInstance("AES/GCM/NoPadding");
        cipher.init(
                mode,
                new SecretKeySpec(keystore.get(KEY_ENTRY).orElseThrow(), "AES"),
                new GCMParameterSpec(128, nonce));
        cipher.updateAAD(owner.getBytes(UTF_8));
        return cipher;
    }

    private static byte[] randomBytes(int count) {
        byte[] bytes = new byte[count];
        RANDOM.nextBytes(bytes);
        return bytes;
    }
}
