package de.lokaltreu.api.wire;

import java.util.List;
import java.util.Locale;
import java.util.ResourceBundle;
import org.jspecify.annotations.Nullable;

/**
 * A fault in an uploaded file, or a warning about one.
 *
 * @param line absent where it concerns the whole file
 * @param cause a code to branch on, such as {@code DATE}
 * @param values what its sentence is filled with: mostly a column and what stands in it
 * @param text that sentence in German, with file and line
 */
public record FileNote(String file, @Nullable Integer line, String cause, List<String> values, String text) {

    /** The names are part of the API. */
    public enum Cause {
        UNKNOWN_LAYOUT,
        DAMAGED,
        TOO_LARGE,
        TOO_MUCH_TEXT,
        TOO_MANY_VALUES,
        TOO_MANY_FILES,
        TOO_MANY_ROWS,
        TOO_MANY_IMPORTED,
        TOO_MANY_WAITING,
        TOO_MANY_PLAYERS,
        TOO_MANY_REASONS,
        MISSING_COLUMN,
        DOUBLE_COLUMN,
        CELL_COUNT,
        OPEN_QUOTE,
        EMPTY,
        TOO_LONG,
        DATE,
        CENTS,
        EUROS,
        NEGATIVE,
        CURRENCY,
        UNKNOWN_VALUE,
        NO_NAME,
        DOUBLE_NAME,
        AMBIGUOUS_NAME,
        LOOKS_LIKE_CREDIT,
        OTHER_SPELLING,
        LOST_LETTERS,
        SAME_NAME,
        PAID_WITHOUT_DATE,
        CASH_DIFFERS,
        NO_CASH_BOOK,
        BALANCE_DIFFERS,
        ROUNDED,
        UNPAID_PAYMENT,
        IGNORED_COLUMN,
        OPENING_KEPT,
        IS_BANK_STATEMENT,
        LEFT_OUT,
        BEFORE_OPENING,
        IN_CLOSED_SEASON
    }

    public static FileNote of(String file, @Nullable Integer line, Cause cause, String... values) {
        return new FileNote(
                file,
                line,
                cause.name(),
                List.of(values),
                new FileNote(file, line, cause.name(), List.of(values), "").sentence(Locale.GERMAN));
    }

    public String sentence(Locale locale) {
        ResourceBundle texts = Language.bundle("de.lokaltreu.api.files", locale);
        if (!texts.containsKey(cause)) {
            return text;
        }
        return (line == null ? file : String.format(locale, texts.getString("place"), file, line)) + ": "
                + String.format(locale, texts.getString(cause), values.toArray());
    }
}
