package de.lokaltreu.api.club.guests;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.time.Duration;
import java.time.Instant;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/**
 * The text of a guest's QR: {@code LTP}, the account's id, the number of the half minute since 1970 in four bytes, and
 * the first eight bytes of the HMAC-SHA256 of those four under the guest's secret. All is in upper-case hex, which a hand
 * scanner types alike on a German and a US layout.
 */
public record Pass(UUID accountId, long step, String proof) {
    public static final Duration STEP = Duration.ofSeconds(30);

    private static final HexFormat HEX = HexFormat.of().withUpperCase();
    private static final Pattern SHAPE =
            Pattern.compile("LTP(\\p{XDigit}{16})(\\p{XDigit}{16})(\\p{XDigit}{8})(\\p{XDigit}{16})");

    public static long stepAt(Instant moment) {
        return moment.getEpochSecond() / STEP.toSeconds();
    }

    public static Pass of(UUID accountId, byte[] secret, long step) {
        return new Pass(accountId, step, proof(secret, step));
    }

    public static String proof(byte[] secret, long step) {
        try {
            Mac mac = Mac.getInstance("HmacSHA256");
            mac.init(new SecretKeySpec(secret, "HmacSHA256"));
            return HEX.formatHex(
                    mac.doFinal(ByteBuffer.allocate(4).putInt((int) step).array()), 0, 8);
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Empty when the text is no pass. */
    public static Optional<Pass> read(String text) {
        Matcher parts = SHAPE.matcher(text.strip().toUpperCase(Locale.ROOT));
        if (!parts.matches()) {
            return Optional.empty();
        }
        var id = new UUID(HexFormat.fromHexDigitsToLong(parts.group(1)), HexFormat.fromHexDigitsToLong(parts.group(2)));
        return Optional.of(new Pass(id, HexFormat.fromHexDigitsToLong(parts.group(3)), parts.group(4)));
    }

    public static boolean proves(String proof, byte[] secret, long step) {
        return MessageDigest.isEqual(proof.getBytes(UTF_8), proof(secret, step).getBytes(UTF_8));
    }

    public boolean isMadeWith(byte[] secret) {
        return proves(proof, secret, step);
    }

    /** The steps before and after the present one count, for a slow scan and for a phone's clock. */
    public boolean isCurrentAt(Instant moment) {
        return Math.abs(step - stepAt(moment)) <= 1;
    }

    public String text() {
        return "LTP" + HEX.toHexDigits(accountId.getMostSignificantBits())
                + HEX.toHexDigits(accountId.getLeastSignificantBits()) + HEX.toHexDigits((int) step) + proof;
    }
}
