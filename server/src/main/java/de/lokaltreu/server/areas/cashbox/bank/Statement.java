package de.lokaltreu.server.areas.cashbox.bank;

import de.lokaltreu.api.wire.Upload;
import de.lokaltreu.server.areas.cashbox.reading.ImportFindings;
import de.lokaltreu.server.areas.cashbox.reading.Spelling;
import de.lokaltreu.server.areas.cashbox.reading.TableRow;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The bookings of one file, whatever its format. */
final class Statement {
    private static final int LONGEST_TEXT = 1000;
    /** The formats of the time before SEPA carry its fields inside the purpose. */
    private static final Pattern SEPA_PURPOSE =
            Pattern.compile("SVWZ\\+(.*?)(?=(?:ABWA|ABWE|EREF|KREF|MREF|CRED|DEBT|IBAN|BIC)\\+|$)");

    /** {@code cents} are negative for money going out. */
    record Row(LocalDate day, int cents, String name, String purpose) {
        Row {
            name = cut(name);
            purpose = cut(purpose);
            Matcher tagged = SEPA_PURPOSE.matcher(purpose);
            purpose = tagged.find() ? tagged.group(1).strip() : purpose;
        }

        /** It is stored, so it must stay as it is. */
        UUID source() {
            return Spelling.hash(
                    day,
                    cents,
                    Spelling.plain(name).replace(" ", ""),
                    Spelling.plain(purpose).replace(" ", ""));
        }
    }

    /**
     * What the bank has booked at once: one row, or those of a batch.
     *
     * @param reference the kind of statement and the bank's name for the booking, or empty
     */
    record Booking(List<Row> rows, String reference) {}

    final ImportFindings.Spot file;
    final List<Booking> booked = new ArrayList<>();
    int rows;
    int pending;
    /** The same for the pages of one statement. */
    String name = UUID.randomUUID().toString();

    String page = "";
    String kind = "table";

    Statement(Upload.Part file) {
        this.file = new ImportFindings.Spot(file.fileName(), null);
    }

    void add(Row row, String reference) {
        add(List.of(row), reference);
    }

    void add(List<Row> parts, String reference) {
        // A bank's closing of the quarter is a row without money.
        List<Row> moving = parts.stream().filter(row -> row.cents() != 0).toList();
        if (!moving.isEmpty()) {
            booked.add(
                    new Booking(moving, reference.matches("|NONREF|NOTPROVIDED") ? "" : kind + ":" + cut(reference)));
            rows += moving.size();
        }
    }

    static String cut(String text) {
        String tidy = TableRow.tidy(text);
        return tidy.substring(
                0, tidy.offsetByCodePoints(0, Math.min(LONGEST_TEXT, tidy.codePointCount(0, tidy.length()))));
    }
}
