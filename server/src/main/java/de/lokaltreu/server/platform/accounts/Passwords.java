package de.lokaltreu.server.platform.accounts;

import de.lokaltreu.server.kernel.crypto.Argon2;
import de.lokaltreu.server.kernel.crypto.Secrets;
import de.lokaltreu.server.kernel.limits.Bulkheads;
import java.security.MessageDigest;
import java.util.Base64;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Argon2id, stored in the PHC string format so that its cost can be raised later. */
public final class Passwords {

    /** No flag changes it. It is a setting for tests that make thousands of accounts. */
    public record Cost(int memoryKib, int iterations) {
        public static final Cost OWASP = new Cost(19_456, 2);
    }

    private static final Pattern STORED = Pattern.compile("\\$argon2id\\$v=19\\$m=(\\d+),t=(\\d+),p=1\\$(.+)\\$(.+)");

    private final Semaphore hashing = new Semaphore(Bulkheads.HASHES_AT_ONCE, true);
    private final Cost cost;

    public Passwords(Cost cost) {
        this.cost = cost;
    }

    /** For all work that hashes on a caller's behalf. The wait is short, since a crowd queues in its lane before. */
    public <T> T inTurn(Supplier<T> work) {
        hashing.acquireUninterruptibly();
        try {
            return work.get();
        } finally {
            hashing.release();
        }
    }

    /** Matches no password, and takes as long to check as a real hash. */
    String decoy() {
        return format(new byte[16], new byte[32]);
    }

    public String hash(String password) {
        byte[] salt = Secrets.randomBytes(16);
        return format(salt, Argon2.derive(password, salt, cost.memoryKib(), cost.iterations()));
    }

    /** For a hash from elsewhere. Checking a password against it must cost no more than against one of ours. */
    public static boolean isAcceptable(String stored) {
        Matcher parts = STORED.matcher(stored);
        return parts.matches()
                && parts.group(1).matches("[1-9]\\d{1,4}")
                && Integer.parseInt(parts.group(1)) <= Cost.OWASP.memoryKib()
                && parts.group(2).matches("[12]")
                && parts.group(3).matches("[A-Za-z0-9+/]{22}")
                && parts.group(4).matches("[A-Za-z0-9+/]{43}");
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

    private String format(byte[] salt, byte[] hash) {
        Base64.Encoder base64 = Base64.getEncoder().withoutPadding();
        return "$argon2id$v=19$m=" + cost.memoryKib() + ",t=" + cost.iterations() + ",p=1$"
                + base64.encodeToString(salt) + "$" + base64.encodeToString(hash);
    }
}
