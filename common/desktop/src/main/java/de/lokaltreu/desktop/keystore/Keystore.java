package de.lokaltreu.desktop.keystore;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.lokaltreu.api.local.PrivateFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.SecureRandom;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Small named secrets in a private folder. The password lies beside the store, since nobody is there to type one
 * when a counter starts: the folder's permissions are what protects both.
 */
public final class Keystore {
    static final String STORE = "secrets.bcfks";
    static final String PASSWORD = "secrets.password";

    private final Path file;
    private final char[] password;
    private Map<String, byte[]> secrets;

    private Keystore(Path file, char[] password, Map<String, byte[]> secrets) {
        this.file = file;
        this.password = password;
        this.secrets = secrets;
    }

    /**
     * Opens the folder's keystore, or an empty one where there is none.
     *
     * @throws KeystoreDamaged once, after which the next call starts afresh
     */
    public static Keystore open(Path folder) throws IOException {
        PrivateFiles.createFolder(folder);
        Path file = folder.resolve(STORE);
        if (Files.notExists(file)) {
            return new Keystore(file, newPassword(folder), Map.of());
        }
        byte[] content = Files.readAllBytes(file);
        char[] password = PrivateFiles.read(folder.resolve(PASSWORD)).orElse("").toCharArray();
        try {
            return new Keystore(file, password, Bcfks.read(content, password));
        } catch (IOException | GeneralSecurityException | RuntimeException damage) {
            throw new KeystoreDamaged(setAside(folder), damage);
        }
    }

    public synchronized Optional<byte[]> get(String name) {
        return Optional.ofNullable(secrets.get(name)).map(byte[]::clone);
    }

    public synchronized void put(String name, byte[] secret) throws IOException {
        Map<String, byte[]> changed = new HashMap<>(secrets);
        changed.put(name, secret.clone());
        save(changed);
    }

    public synchronized void remove(String name) throws IOException {
        Map<String, byte[]> changed = new HashMap<>(secrets);
        if (changed.remove(name) != null) {
            save(changed);
        }
    }

    private void save(Map<String, byte[]> changed) throws IOException {
        PrivateFiles.write(file, Bcfks.write(changed, password));
        secrets = changed;
    }

    private static char[] newPassword(Path folder) throws IOException {
        byte[] random = new byte[32];
        new SecureRandom().nextBytes(random);
        String password = HexFormat.of().formatHex(random);
        PrivateFiles.write(folder.resolve(PASSWORD), password.getBytes(UTF_8));
        return password.toCharArray();
    }

    private static Path setAside(Path folder) throws IOException {
        Path aside = Files.createTempDirectory(folder, "damaged-");
        for (String name : List.of(STORE, PASSWORD)) {
            if (Files.exists(folder.resolve(name))) {
                Files.move(folder.resolve(name), aside.resolve(name));
            }
        }
        return aside;
    }
}
