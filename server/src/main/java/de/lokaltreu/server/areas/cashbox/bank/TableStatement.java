package de.lokaltreu.server.areas.cashbox.bank;

import static java.util.Objects.requireNonNullElse;

import de.lokaltreu.api.cashbox.books.Euros;
import de.lokaltreu.api.wire.FileNote;
import de.lokaltreu.api.wire.Upload;
import de.lokaltreu.server.areas.cashbox.reading.ImportFindings;
import de.lokaltreu.server.areas.cashbox.reading.TableFile;
import de.lokaltreu.server.areas.cashbox.reading.TableRow;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A bank's CSV, or what a spreadsheet has made of it. */
record TableStatement(TableFile table, BankLayout layout) {
    private static final String UNNAMED_SIGN = "Soll/Haben";
    private static final Pattern BALANCE = Pattern.compile("(?i).*(saldo|kontostand|summe|gesamt|total).*");
    /** A bank writes no tenths of a cent, so here three digits after a point or comma are thousands. */
    private static final Pattern WHOLE_THOUSANDS = Pattern.compile("([+-]?[1-9]\\d{0,2})[.,](\\d{3})(?![\\d.,])");

    private static final Pattern SIGN_BEHIND = Pattern.compile("(.*\\d) ?(?:([S-])|[H+])");

    /** By the layout that needs the most of its columns. */
    static Optional<TableStatement> in(Upload.Part file, List<BankLayout> layouts) {
        return TableFile.in(
                        file,
                        layouts.stream()
                                .flatMap(layout -> layout.needed().stream())
                                .flatMap(List::stream)
                                .toList())
                .stream()
                .flatMap(table -> layouts.stream()
                        .filter(layout -> layout.fits(table))
                        .map(layout -> new TableStatement(table, layout)))
                .max(Comparator.comparing(found -> found.layout.needed().size()));
    }

    void read(ImportFindings findings, Statement statement) {
        List<String> used = layout.needed().stream().map(this::column).toList();
        table.requireSingle(used);
        if (layout.sign().contains("") && table.firstOf(layout.sign()).isEmpty()) {
            table.nameBlankColumn(UNNAMED_SIGN);
        }
        table.forEach(findings, used, this::isNoBooking, row -> {
            if (has(row, layout.pending())) {
                statement.pending++;
                return;
            }
            row.requireEuro("Währung");
            row.requireEuro("Currency");
            LocalDate day = row.day(column(layout.day()));
            int cents = cents(row);
            String reference = first(row, layout.reference());
            statement.add(withTexts(row, day, cents), reference);
            if (!first(row, layout.fee()).isEmpty()) {
                statement.add(
                        new Statement.Row(
                                day, euros(row, column(layout.fee())), "", "Gebühr: " + first(row, layout.name())),
                        reference);
            }
        });
    }

    /** Balances and remarks stand around the bookings. They have no day, and an amount only beside a word such as "Saldo". */
    private boolean isNoBooking(TableRow row) {
        boolean hasAmount = !first(row, layout.amount()).isEmpty()
                || !first(row, layout.debit()).isEmpty();
        return has(row, layout.skipped())
                || (TableRow.readDay(first(row, layout.day())).isEmpty()
                        && (BALANCE.matcher(row.filledCells().get(0)).matches()
                                || (!hasAmount && row.filledCells().size() <= 4)));
    }

    private int cents(TableRow row) {
        if (!first(row, layout.debit()).isEmpty() && euros(row, column(layout.debit())) != 0) {
            return -Math.abs(euros(row, column(layout.debit())));
        }
        int cents = euros(row, column(layout.amount()));
        if (layout.sign().isEmpty()) {
            return cents;
        }
        String column = column(layout.sign());
        return switch (row.text(column).toUpperCase(Locale.ROOT)) {
            case "S", "SOLL", "D", "DBIT", "-" -> -Math.abs(cents);
            case "H", "HABEN", "C", "CRDT", "+" -> Math.abs(cents);
            default -> throw row.spot().fault(FileNote.Cause.UNKNOWN_VALUE, column, row.text(column), "S, H");
        };
    }

    private static int euros(TableRow row, String column) {
        String text = row.required(column, Integer.MAX_VALUE);
        Matcher signed = SIGN_BEHIND.matcher(text);
        if (signed.matches()) {
            text = (signed.group(2) == null ? "" : "-") + signed.group(1);
        }
        Matcher thousands = WHOLE_THOUSANDS.matcher(text);
        return Euros.read(thousands.lookingAt() ? thousands.replaceFirst("$1$2") : text)
                .orElseThrow(() -> row.wrong(FileNote.Cause.EUROS, column));
    }

    private Statement.Row withTexts(TableRow row, LocalDate day, int cents) {
        String name = first(row, cents < 0 && !layout.payee().isEmpty() ? layout.payee() : layout.name());
        String purpose = first(row, layout.purpose());
        if (layout.purposeAfterFirstLine()) {
            // The first line is the kind of booking, and the others break at a fixed width.
            purpose = row.withLineBreaks(column(layout.purpose()))
                    .strip()
                    .replaceFirst("^.*\\R", "")
                    .replaceAll("\\R", "");
        }
        if (layout.parts() != null) {
            Matcher parts = layout.parts().matcher(Statement.cut(purpose));
            if (parts.matches()) {
                return new Statement.Row(
                        day,
                        cents,
                        requireNonNullElse(parts.group("name"), ""),
                        requireNonNullElse(parts.group("purpose"), ""));
            }
        }
        return new Statement.Row(day, cents, name, purpose);
    }

    private String column(List<String> headings) {
        return table.firstOf(headings).orElseThrow();
    }

    private static String first(TableRow row, List<String> headings) {
        return headings.stream()
                .map(row::text)
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse("");
    }

    private boolean has(TableRow row, Map<String, Pattern> signs) {
        return signs.entrySet().stream()
                .anyMatch(sign -> table.has(sign.getKey())
                        && sign.getValue().matcher(row.text(sign.getKey())).matches());
    }
}
