package de.lokaltreu.server.areas.cashbox.bank;

import static java.util.Objects.requireNonNullElse;

import com.prowidesoftware.swift.io.parser.SwiftParser;
import com.prowidesoftware.swift.model.Tag;
import com.prowidesoftware.swift.model.field.Field61;
import de.lokaltreu.api.cashbox.books.Euros;
import de.lokaltreu.api.wire.FileNote;
import de.lokaltreu.api.wire.Upload;
import de.lokaltreu.server.areas.cashbox.reading.Decoding;
import de.lokaltreu.server.areas.cashbox.reading.ImportFindings;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.MonthDay;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A statement in SWIFT's MT940, whose field 86 German banks divide by question marks. */
final class Mt940Statement {
    private static final Pattern STARTS = Pattern.compile("(?m)^:20:");
    private static final Pattern ENDS_BOOKING = Pattern.compile(":(61|62[FM]|20):.*|-");
    private static final Pattern OPENING_BALANCE = Pattern.compile(":60[FM]:[CD]\\d{6}([A-Z]{3}).*");
    private static final Pattern SUBFIELD = Pattern.compile("\\?(\\d\\d)((?:(?!\\?\\d\\d).)*+)");
    private static final int LONGEST_BOOKING = 10_000;

    private Mt940Statement() {}

    static boolean isOne(byte[] file) {
        return STARTS.matcher(Decoding.text(Arrays.copyOf(file, Math.min(file.length, 500)))
                        .lines()
                        .collect(Collectors.joining("\n")))
                .find();
    }

    /** One booking at a time, so that a fault has its line and the file is never in memory whole. */
    static void read(Upload.Part file, ImportFindings findings, Statement statement) {
        Iterator<String> lines = Decoding.text(file.bytes()).lines().iterator();
        var booking = new StringBuilder();
        var start = new ImportFindings.Spot(file.fileName(), null);
        for (int number = 1; lines.hasNext(); number++) {
            String line = lines.next();
            var spot = new ImportFindings.Spot(file.fileName(), number);
            Matcher balance = OPENING_BALANCE.matcher(line);
            if (balance.matches() && !balance.group(1).equals("EUR")) {
                throw spot.fault(FileNote.Cause.CURRENCY, ":60F:", balance.group(1));
            }
            if (!booking.isEmpty() && ENDS_BOOKING.matcher(line).matches()) {
                ImportFindings.Spot at = start;
                findings.countRow(at);
                findings.attempt(() -> statement.add(read(booking.toString(), at), ""));
                booking.setLength(0);
            }
            if (booking.isEmpty() ? line.startsWith(":61:") : !line.isEmpty()) {
                start = booking.isEmpty() ? spot : start;
                if (booking.append(line).append("\r\n").length() > LONGEST_BOOKING) {
                    throw start.fault(FileNote.Cause.DAMAGED);
                }
            }
        }
        if (!booking.isEmpty()) {
            throw start.fault(FileNote.Cause.DAMAGED);
        }
    }

    private static Statement.Row read(String booking, ImportFindings.Spot spot) {
        List<Tag> tags = SwiftParser.parseBlock4("{4:\r\n" + booking + "-}").getTags();
        var line = new Field61(tags.get(0));
        String amount = requireNonNullElse(line.getAmount(), "");
        int cents = Euros.read(amount.replaceFirst("^0+(?=\\d)", "").replaceFirst(",$", ""))
                .orElseThrow(() -> spot.fault(FileNote.Cause.EUROS, ":61:", amount));
        int sign = switch (String.valueOf(line.getDebitCreditMark())) {
            case "C", "RD" -> 1;
            case "D", "RC" -> -1;
            default ->
                throw spot.fault(
                        FileNote.Cause.UNKNOWN_VALUE,
                        ":61:",
                        String.valueOf(line.getDebitCreditMark()),
                        "C, D, RC, RD");
        };
        // A line of the text that begins with a time of day looks like a field of its own.
        String text = tags.stream()
                .skip(1)
                .map(tag -> (tag.getName().equals("86") ? "" : ":" + tag.getName() + ":")
                        + requireNonNullElse(tag.getValue(), ""))
                .collect(Collectors.joining())
                .replaceAll("\\R", "");
        return new Statement.Row(
                day(line, spot),
                sign * cents,
                subfields(text, "3[23]"),
                SUBFIELD.matcher(text).find() ? subfields(text, "2\\d|6[0-3]") : text);
    }

    /** The day of the booking has no year, and may lie in the one before or after that of the value date. */
    private static LocalDate day(Field61 line, ImportFindings.Spot spot) {
        try {
            LocalDate value =
                    LocalDate.parse(String.valueOf(line.getValueDate()), DateTimeFormatter.ofPattern("uuMMdd"));
            if (line.getEntryDate() == null) {
                return value;
            }
            MonthDay booked = MonthDay.parse(line.getEntryDate(), DateTimeFormatter.ofPattern("MMdd"));
            return IntStream.rangeClosed(-1, 1)
                    .mapToObj(years -> booked.atYear(value.getYear() + years))
                    .min(Comparator.comparing(day -> Math.abs(ChronoUnit.DAYS.between(day, value))))
                    .orElseThrow();
        } catch (DateTimeException noDay) {
            throw spot.fault(FileNote.Cause.DATE, ":61:", String.valueOf(line.getValueDate()));
        }
    }

    private static String subfields(String text, String numbers) {
        return SUBFIELD.matcher(text)
                .results()
                .filter(found -> found.group(1).matches(numbers))
                .map(found -> found.group(2))
                .collect(Collectors.joining());
    }
}
