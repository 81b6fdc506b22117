package de.lokaltreu.server.platform.accounts;

import de.lokaltreu.server.platform.secrets.Argon2;
import de.lokaltreu.server.platform.secrets.Secrets;
import java.security.MessageDigest;
import java.util.Base64;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Argon2id with OWASP's parameters, stored in the PHC string format so that they can be raised later. */
final class Passwords {
    private static final int MEMORY_KIB = 19_456;
    private static final int ITERATIONS = 2;
    private static final Pattern STORED = Pattern.compile("\\$argon2id\\$v=19\\$m=(\\d+),t=(\\d+),p=1\\$(.+)\\$(.+)");

    /** Matches no password, and takes as long to check as a real hash. */
    static final String DECOY = format(new byte[16], new byte[32]);

    private Passwords() {}

    static String hash(String password) {
        byte[] salt = Secrets.randomBytes(16);
        return format(salt, Argon2.derive(password, salt, MEMORY_KIB, ITERATIONS));
    }

    static boolean matches(String password, String stored) {
        Matcher parts = STORED.matcher(stored);
        if (!parts.matches()) {
            throw new IllegalStateException("A password hash has an unknown format");
        }
        byte[] salt = Base64.getDecoder().decode(parts.group(3));
        byte[] given =
                Argon2.derive(password, salt, Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
        return MessageDigest.isEqual(given, Base64.getDecoder().decode(parts.group(4)));
    }

    private static String format(byte[] salt, byte[] hash) {
        Base64.Encoder base64 = Base64.getEncoder().withoutPadding();
        return "$argon2id$v=19$m=" + MEMORY_KIB + ",t=" + ITERATIONS + ",p=1$" + base64.encodeToString(salt) + "$"
                + base64.encodeToString(hash);
    }
}
