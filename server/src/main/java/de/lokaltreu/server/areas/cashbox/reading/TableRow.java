package de.lokaltreu.server.areas.cashbox.reading;

import de.lokaltreu.api.cashbox.books.Euros;
import de.lokaltreu.api.wire.FileNote;
import java.text.Normalizer;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One row of a table, whose cells are found by their column's name. Nothing that could mean two things is read. */
public final class TableRow {

    private static final Pattern DAY_FIRST =
            Pattern.compile("(\\d{1,2})([.-]) ?(\\d{1,2})\\2 ?(\\d{4})|(\\d{1,2})\\.(\\d{1,2})\\.(\\d{2})");
    private static final Pattern YEAR_FIRST = Pattern.compile("(\\d{4})[./-](\\d{1,2})[./-](\\d{1,2})");
    private static final Pattern TIME_OF_DAY = Pattern.compile("[ T]\\d{1,2}:\\d{2}(:\\d{2}(\\.0+)?)?$");
    private static final Pattern WHOLE = Pattern.compile("[+-]?\\d{1,9}");
    private static final Pattern SPACES = Pattern.compile("[\\p{Cc}\\p{Z}]+");

    private final ImportFindings.Spot spot;
    private final Map<String, Integer> columns;
    private final List<String> cells;

    TableRow(ImportFindings.Spot spot, Map<String, Integer> columns, List<String> cells) {
        this.spot = spot;
        this.columns = columns;
        this.cells = cells;
    }

    /** On one line, and without spaces at its ends. */
    public static String tidy(String text) {
        return SPACES.matcher(Normalizer.normalize(text, Normalizer.Form.NFC))
                .replaceAll(" ")
                .strip();
    }

    /** A calendar day, which no time zone moves. Two digits of a year are this century's, as banks write them. */
    public static Optional<LocalDate> readDay(String text) {
        String date = TIME_OF_DAY.matcher(text).replaceFirst("");
        Matcher german = DAY_FIRST.matcher(date);
        Matcher iso = YEAR_FIRST.matcher(date);
        if (german.matches()) {
            return german.group(1) == null
                    ? day("20" + german.group(7), german.group(6), german.group(5))
                    : day(german.group(4), german.group(3), german.group(1));
        }
        return iso.matches() ? day(iso.group(1), iso.group(2), iso.group(3)) : Optional.empty();
    }

    private static Optional<LocalDate> day(String year, String month, String day) {
        try {
            return Optional.of(LocalDate.of(Integer.parseInt(year), Integer.parseInt(month), Integer.parseInt(day)))
                    .filter(date -> date.getYear() >= 1950 && date.getYear() < 2100);
        } catch (DateTimeException noSuchDay) {
            return Optional.empty();
        }
    }

    public ImportFindings.Spot spot() {
        return spot;
    }

    /** Empty where the table has no such column. */
    public String text(String column) {
        return tidy(withLineBreaks(column));
    }

    public String withLineBreaks(String column) {
        Integer index = columns.get(TableFile.columnKey(column));
        return index == null || index >= cells.size() ? "" : cells.get(index);
    }

    public List<String> filledCells() {
        return cells.stream()
                .map(TableRow::tidy)
                .filter(cell -> !cell.isEmpty())
                .toList();
    }

    public String text(String column, int longest) {
        String text = text(column);
        if (text.length() > longest) {
            throw spot.fault(FileNote.Cause.TOO_LONG, column, String.valueOf(longest));
        }
        return text;
    }

    public String required(String column, int longest) {
        String text = text(column, longest);
        if (text.isEmpty()) {
            throw spot.fault(FileNote.Cause.EMPTY, column);
        }
        return text;
    }

    public LocalDate day(String column) {
        return readDay(required(column, Integer.MAX_VALUE)).orElseThrow(() -> wrong(FileNote.Cause.DATE, column));
    }

    public Optional<LocalDate> dayIfAny(String column) {
        return text(column).isEmpty() ? Optional.empty() : Optional.of(day(column));
    }

    public int cents(String column) {
        String text = required(column, Integer.MAX_VALUE).replace('−', '-');
        if (!WHOLE.matcher(text).matches() || Math.abs(Integer.parseInt(text)) > Euros.MOST_CENTS) {
            throw wrong(FileNote.Cause.CENTS, column);
        }
        return Integer.parseInt(text);
    }

    /** As cents. */
    public int euros(String column) {
        return Euros.read(required(column, Integer.MAX_VALUE)).orElseThrow(() -> wrong(FileNote.Cause.EUROS, column));
    }

    public void requireEuro(String column) {
        if (!Set.of("", "EUR", "€").contains(text(column).toUpperCase(Locale.ROOT))) {
            throw wrong(FileNote.Cause.CURRENCY, column);
        }
    }

    public ImportFindings.Fault wrong(FileNote.Cause cause, String column) {
        return spot.fault(cause, column, text(column));
    }
}
