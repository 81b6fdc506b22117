package de.lokaltreu.api.wire;

import java.util.Locale;
import java.util.regex.Pattern;

/** Codes that people type or hand scanners send as keystrokes. */
public final class TypedCodes {
    /** No I, L, O or U, which are misread, and no Y or Z, which German and US keyboards swap. */
    public static final String ALPHABET = "0123456789ABCDEFGHJKMNPQRSTVWX";

    private static final Pattern SEPARATORS = Pattern.compile("[\\s\\p{Z}\\p{Pd}]");

    private TypedCodes() {}

    /** Ignores case, spaces and hyphens, and reads look-alike letters as the digits they stand for. */
    public static String normalise(String typed) {
        return withoutSeparators(typed)
                .toUpperCase(Locale.ROOT)
                .replace('O', '0')
                .replace('I', '1')
                .replace('L', '1');
    }

    public static String withoutSeparators(String typed) {
        return SEPARATORS.matcher(typed).replaceAll("");
    }

    /** For reading aloud and copying by hand. */
    public static String inFours(String code, String separator) {
        return code.replaceAll("(.{4})(?=.)", "$1" + separator);
    }

    public static boolean isCode(String normalised, int length) {
        return normalised.length() == length && normalised.chars().allMatch(letter -> ALPHABET.indexOf(letter) >= 0);
    }
}
