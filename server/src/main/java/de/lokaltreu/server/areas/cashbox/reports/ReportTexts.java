package de.lokaltreu.server.areas.cashbox.reports;

import de.lokaltreu.api.cashbox.books.BookEntry;
import de.lokaltreu.api.wire.Language;
import de.lokaltreu.server.kernel.files.DataTable;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.ResourceBundle;
import java.util.stream.Stream;

/** The words and tables that the season's files share. They are German, as a club's auditors read them. */
final class ReportTexts {
    static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("dd.MM.uuuu");

    private static final ResourceBundle TEXTS =
            Language.bundle("de.lokaltreu.server.areas.cashbox.reports.headings", Locale.GERMAN);

    private ReportTexts() {}

    static String text(String key) {
        return TEXTS.getString(key);
    }

    static String kind(BookEntry entry) {
        return (entry.reverses() == null ? "" : text("reversal") + " ") + text("kind." + entry.kind());
    }

    static DataTable sheet(String name, Stream<List<?>> rows, String... headings) {
        return sheet(name, rows.map(List::<Object>copyOf).toList(), headings);
    }

    static DataTable sheet(String name, List<List<Object>> rows, String... headings) {
        return new DataTable(
                text("sheet." + name),
                Stream.of(headings).map(ReportTexts::text).toList(),
                rows);
    }
}
