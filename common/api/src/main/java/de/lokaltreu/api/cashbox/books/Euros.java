package de.lokaltreu.api.cashbox.books;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.regex.Pattern;

/** Amounts as people type and read them. */
public final class Euros {

    public static final int MOST_CENTS = 100_000_000;

    private static final Pattern PLAIN = Pattern.compile("[+-]?(\\d{1,7}([.,]\\d{1,2})?|[.,]\\d{1,2})");
    private static final Pattern GROUPED = Pattern.compile("[+-]?[1-9]\\d{0,2}((\\.\\d{3})+,|(,\\d{3})+\\.)\\d{1,2}");

    private Euros() {}

    /** Empty for what is no amount, or could be read in two ways, such as {@code 1.234}. */
    public static OptionalInt read(String typed) {
        String bare = typed.replaceAll("(?i)^[\\s\\p{Z}]*(€|eur(o)?)|(€|eur(o)?)[\\s\\p{Z}]*$", "")
                .replaceAll("^[\\s\\p{Z}]+|[\\s\\p{Z}]+$", "")
                .replace('−', '-')
                .replaceFirst("^-€", "-")
                .replaceFirst("[.,]-$", "")
                .replaceAll("(?<=\\d)[\\p{Z}'’](?=\\d{3}(\\D|$))", "");
        if (GROUPED.matcher(bare).matches()) {
            bare = bare.replaceAll("[.,](?=\\d{3})", "");
        }
        if (!PLAIN.matcher(bare).matches()) {
            return OptionalInt.empty();
        }
        int cents = new BigDecimal(bare.replace(',', '.')).movePointRight(2).intValueExact();
        return Math.abs(cents) > MOST_CENTS ? OptionalInt.empty() : OptionalInt.of(cents);
    }

    public static BigDecimal of(long cents) {
        return BigDecimal.valueOf(cents, 2);
    }

    /** As {@code 1.234,50 €}. */
    public static String german(long cents) {
        return String.format(Locale.GERMAN, "%,.2f €", of(cents));
    }
}
