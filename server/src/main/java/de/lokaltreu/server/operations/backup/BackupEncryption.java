package de.lokaltreu.server.operations.backup;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.google.crypto.tink.StreamingAead;
import com.google.crypto.tink.subtle.AesGcmHkdfStreaming;
import de.lokaltreu.server.kernel.crypto.Argon2;
import de.lokaltreu.server.kernel.crypto.Secrets;
import de.lokaltreu.server.kernel.files.UploadedFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.util.Arrays;

/** The encryption of a backup: a short header, and then segments that cannot be altered, reordered or cut off unnoticed. */
public final class BackupEncryption {

    /** What a file holds, which its first 16 bytes say. */
    public enum Content {
        SERVER("LOKALTREU-BACKUP"),
        TENANT("LOKALTREU-TENANT");

        private final String magic;

        Content(String magic) {
            this.magic = magic;
        }

        public boolean begins(byte[] file) {
            return new String(file, 0, Math.min(file.length, MAGIC_BYTES), UTF_8).equals(magic);
        }
    }

    public static final int MAGIC_BYTES = 16;
    private static final byte VERSION = 1;
    private static final int FIELD_BYTES = 16;
    private static final int HEADER_BYTES = MAGIC_BYTES + 1 + 3 * FIELD_BYTES;
    private static final int ARGON2_KIB = 65_536;
    private static final int ARGON2_PASSES = 3;
    private static final int SEGMENT_BYTES = 64 * 1024;

    /** By content and passphrase. Deriving a key takes up to a second and 64 MB, and a program needs the same one again and again. */
    private static final Cache<String, BackupEncryption> LAST_USED =
            Caffeine.newBuilder().maximumSize(4).build();

    private final byte[] key;

    private final byte[] header;

    private BackupEncryption(byte[] key, byte[] header) {
        this.header = header;
        this.key = key;
    }

    public static BackupEncryption lockedBy(Content content, String passphrase) {
        return LAST_USED.get(content + passphrase, unused -> withNewSalt(content, passphrase));
    }

    private static BackupEncryption withNewSalt(Content content, String passphrase) {
        byte[] salt = Secrets.randomBytes(FIELD_BYTES);
        byte[] key = Argon2.derive(passphrase, salt, ARGON2_KIB, ARGON2_PASSES);
        ByteBuffer header = ByteBuffer.allocate(HEADER_BYTES)
                .put(content.magic.getBytes(UTF_8))
                .put(VERSION)
                .put(salt)
                .put(shortHash(key));
        header.put(shortHash(Arrays.copyOf(header.array(), header.position())));
        return new BackupEncryption(key, header.array());
    }

    /** Each file gets a key of its own, derived with a random salt. */
    public OutputStream seal(OutputStream file) throws IOException {
        file.write(header);
        try {
            return cipher(key).newEncryptingStream(file, header);
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }

    public static BackupEncryption unlock(Content content, UploadedFile source, String passphrase)
            throws IOException, InvalidBackupException {
        byte[] header;
        try (InputStream file = source.open()) {
            header = file.readNBytes(HEADER_BYTES);
        }
        if (!content.begins(header)) {
            throw new InvalidBackupException(InvalidBackupException.Reason.NO_BACKUP);
        }
        // The header has a checksum of its own, so that damage there is not blamed on the passphrase.
        if (header.length < HEADER_BYTES
                || !Arrays.equals(field(header, 2), shortHash(Arrays.copyOf(header, HEADER_BYTES - FIELD_BYTES)))) {
            throw new InvalidBackupException(InvalidBackupException.Reason.DAMAGED);
        }
        if (header[MAGIC_BYTES] != VERSION) {
            throw new InvalidBackupException(InvalidBackupException.Reason.FROM_NEWER_VERSION);
        }
        BackupEncryption known = LAST_USED.getIfPresent(content + passphrase);
        if (known != null && Arrays.equals(known.header, header)) {
            return known;
        }
        byte[] key = Argon2.derive(passphrase, field(header, 0), ARGON2_KIB, ARGON2_PASSES);
        if (!MessageDigest.isEqual(field(header, 1), shortHash(key))) {
            throw new InvalidBackupException(InvalidBackupException.Reason.WRONG_PASSPHRASE);
        }
        return new BackupEncryption(key, header);
    }

    /** Reading the result fails with an IOException at the first damaged segment. */
    public InputStream open(InputStream file) throws IOException {
        try {
            return cipher(key).newDecryptingStream(file, file.readNBytes(HEADER_BYTES));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }

    private static byte[] field(byte[] header, int index) {
        int start = MAGIC_BYTES + 1 + index * FIELD_BYTES;
        return Arrays.copyOfRange(header, start, start + FIELD_BYTES);
    }

    private static byte[] shortHash(byte[] bytes) {
        return Arrays.copyOf(Secrets.hash(bytes), FIELD_BYTES);
    }

    private static StreamingAead cipher(byte[] key) throws GeneralSecurityException {
        return new AesGcmHkdfStreaming(key, "HmacSha256", 32, SEGMENT_BYTES, 0);
    }
}
