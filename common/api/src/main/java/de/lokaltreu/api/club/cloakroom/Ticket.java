package de.lokaltreu.api.club.cloakroom;

import de.lokaltreu.api.wire.Text;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The text of a ticket's QR: {@code LTG} and 32 hex digits. */
public record Ticket(@Text(max = 500) String ticket) {
    public static final String PREFIX = "LTG";

    /** A ticket made without the server carries its number, for a second device that has not heard of the item. */
    private static final Pattern OFFLINE = Pattern.compile(PREFIX + "0FF0FF(\\d{6})\\p{XDigit}{20}");

    public static String offline(int number) {
        byte[] random = new byte[10];
        new SecureRandom().nextBytes(random);
        return String.format(
                Locale.ROOT,
                "%s0FF0FF%06d%s",
                PREFIX,
                number,
                HexFormat.of().withUpperCase().formatHex(random));
    }

    /** Empty for a ticket that the server made. */
    public static Optional<Integer> offlineNumber(String ticket) {
        return Optional.of(OFFLINE.matcher(ticket))
                .filter(Matcher::matches)
                .map(parts -> Integer.valueOf(parts.group(1)));
    }
}
