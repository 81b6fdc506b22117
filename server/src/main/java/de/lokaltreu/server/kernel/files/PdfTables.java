package de.lokaltreu.server.kernel.files;

import de.lokaltreu.api.wire.Binary;
import de.lokaltreu.api.wire.CoreError;
import de.lokaltreu.server.kernel.errors.Refusal;
import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Sheets as tables on A4, for printing. */
public final class PdfTables {

    private static final float MARGIN = 48;
    private static final float WIDTH = PdfPage.A4.width() - 2 * MARGIN;
    private static final float BOTTOM = PdfPage.A4.height() - MARGIN - 12;
    private static final float NARROW = 64;
    private static final float COUNT_WIDTH = 36;
    private static final float GAP = 8;
    private static final TextStyle CELL = TextStyle.of(9, TextStyle.INK);
    private static final TextStyle FAINT = TextStyle.of(8, TextStyle.FAINT_INK);
    private static final Color RULE = new Color(0xe4ddd2);
    private static final DateTimeFormatter DATE = DateTimeFormatter.ofPattern("dd.MM.uuuu");

    /** A PDF is in memory whole until it is saved. */
    private static final int MOST_ROWS = 10_000;

    private final Pdf pdf;
    private PdfPage page;
    private float top = MARGIN;

    private PdfTables(Pdf pdf) throws IOException {
        this.pdf = pdf;
        this.page = pdf.addPage();
    }

    /** For a caller to ask before it reads the rows of a table. */
    public static void requireRoomFor(int rows) {
        if (rows > MOST_ROWS) {
            throw Refusal.of(CoreError.PDF_TOO_LONG);
        }
    }

    /** Sheets without rows are left out. Each of the {@code signers} gets a line at the end. */
    public static Binary of(String title, String subtitle, List<DataTable> sheets, List<String> signers) {
        // A table may have one row more, for its opening balance or its total.
        sheets.forEach(sheet -> requireRoomFor(sheet.rows().size() - 1));
        return Pdf.of(title, pdf -> {
            var tables = new PdfTables(pdf);
            tables.paragraph(title, TextStyle.of(20, TextStyle.INK).bold());
            tables.paragraph(subtitle, TextStyle.of(11, TextStyle.FAINT_INK));
            for (DataTable sheet :
                    sheets.stream().filter(each -> !each.rows().isEmpty()).toList()) {
                tables.table(sheet);
            }
            tables.signatures(signers);
            List<PdfPage> pages = pdf.pages();
            for (int number = 1; number <= pages.size(); number++) {
                pages.get(number - 1).writeUpTo(number + " / " + pages.size(), FAINT, MARGIN + WIDTH, BOTTOM + 12);
            }
        });
    }

    private void paragraph(String text, TextStyle style) throws IOException {
        page.write(text, style, MARGIN, top, WIDTH);
        top += pdf.heightOf(text, style, WIDTH) + 4;
    }

    private void signatures(List<String> signers) throws IOException {
        turnUnlessRoomFor(signers.isEmpty() ? 0 : 80);
        float width = WIDTH / Math.max(1, signers.size());
        for (int each = 0; each < signers.size(); each++) {
            float left = MARGIN + each * width;
            page.fill(new PageRectangle(left, top + 60, width - 2 * GAP, 0.6f), 0, TextStyle.INK);
            page.write(signers.get(each), FAINT, left, top + 64, width);
        }
    }

    private void table(DataTable sheet) throws IOException {
        top += 18;
        turnUnlessRoomFor(80);
        paragraph(sheet.name(), TextStyle.of(13, TextStyle.INK).bold());
        List<Column> columns = columns(sheet);
        row(sheet.headings(), columns, CELL.bold());
        for (List<Object> cells : sheet.rows()) {
            List<String> texts = cells.stream().map(PdfTables::written).toList();
            if (turnUnlessRoomFor(height(texts, columns))) {
                row(sheet.headings(), columns, CELL.bold());
            }
            row(texts, columns, CELL);
        }
    }

    private record Column(float width, boolean holdsNumbers) {}

    /** Dates and numbers get what they need, and texts share the rest. */
    private static List<Column> columns(DataTable sheet) {
        List<Object> kinds = IntStream.range(0, sheet.headings().size())
                .mapToObj(column -> sheet.rows().stream()
                        .map(row -> row.get(column))
                        .filter(cell -> !(cell instanceof String))
                        .findFirst()
                        .orElse(""))
                .toList();
        long texts = kinds.stream().filter(String.class::isInstance).count();
        Function<Object, Float> narrow = kind -> kind instanceof Integer ? COUNT_WIDTH : NARROW;
        float wide = (WIDTH
                                - kinds.stream()
                                        .filter(kind -> !(kind instanceof String))
                                        .map(kind -> narrow.apply(kind) + GAP)
                                        .reduce(0f, Float::sum))
                        / Math.max(1, texts)
                - GAP;
        return kinds.stream()
                .map(kind -> new Column(kind instanceof String ? wide : narrow.apply(kind), kind instanceof Number))
                .toList();
    }

    private void row(List<String> texts, List<Column> columns, TextStyle style) throws IOException {
        float left = MARGIN;
        for (int each = 0; each < columns.size(); each++) {
            Column column = columns.get(each);
            if (column.holdsNumbers()) {
                // The last column ends with the rule beneath it, and the others keep their gap.
                float right = left + column.width() + (each == columns.size() - 1 ? GAP : 0);
                page.writeUpTo(texts.get(each), style, right, top + 2);
            } else {
                page.write(texts.get(each), style, left, top + 2, column.width());
            }
            left += column.width() + GAP;
        }
        top += height(texts, columns);
        page.fill(new Rectangle2D.Float(MARGIN, top, WIDTH, 0.5f), RULE);
    }

    private float height(List<String> texts, List<Column> columns) throws IOException {
        float highest = CELL.lineHeight();
        for (int each = 0; each < columns.size(); each++) {
            if (!columns.get(each).holdsNumbers()) {
                highest = Math.max(
                        highest,
                        pdf.heightOf(texts.get(each), CELL, columns.get(each).width()));
            }
        }
        return highest + 4;
    }

    private boolean turnUnlessRoomFor(float height) throws IOException {
        if (top + height <= BOTTOM) {
            return false;
        }
        page = pdf.addPage();
        top = MARGIN;
        return true;
    }

    private static String written(Object cell) {
        if (cell instanceof LocalDate day) {
            return DATE.format(day);
        }
        return cell instanceof BigDecimal amount ? String.format(Locale.GERMAN, "%,.2f", amount) : cell.toString();
    }
}
