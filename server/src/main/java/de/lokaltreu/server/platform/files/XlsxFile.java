package de.lokaltreu.server.platform.files;

import de.lokaltreu.api.wire.Binary;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.dhatim.fastexcel.PaperSize;
import org.dhatim.fastexcel.StyleSetter;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** An Excel workbook whose dates and numbers can be calculated with. */
public final class XlsxFile {
    private static final String MEDIA_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";
    private static final String HEADING_FILL = "F1E8D9";

    /** In characters. */
    private static final int WIDEST_COLUMN = 90;

    private XlsxFile() {}

    public static Binary of(List<Sheet> sheets) {
        var bytes = new ByteArrayOutputStream();
        try (var workbook = new Workbook(bytes, "Lokaltreu", null)) {
            sheets.forEach(sheet -> fill(workbook.newWorksheet(sheet.name()), sheet));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return new Binary(MEDIA_TYPE, bytes.toByteArray());
    }

    private static void fill(Worksheet worksheet, Sheet sheet) {
        for (int column = 0; column < sheet.headings().size(); column++) {
            String heading = sheet.headings().get(column);
            int longest = heading.length();
            boolean holdsNumbers = false;
            for (int row = 0; row < sheet.rows().size(); row++) {
                Object cell = sheet.rows().get(row).get(column);
                put(worksheet, row + 1, column, cell);
                longest = Math.max(longest, cell.toString().length());
                holdsNumbers |= cell instanceof Number;
            }
            worksheet.value(0, column, heading);
            worksheet
                    .style(0, column)
                    .fontName("Calibri")
                    .fontSize(11)
                    .bold()
                    .fillColor(HEADING_FILL)
                    .horizontalAlignment(holdsNumbers ? "right" : "left")
                    .indent(1)
                    .set();
            worksheet.width(column, Math.min(longest + 5, WIDEST_COLUMN));
        }
        worksheet.freezePane(0, 1);
        worksheet.paperSize(PaperSize.A4_PAPER);
        worksheet.pageOrientation("landscape");
        worksheet.setFitToPage(true);
        worksheet.fitToHeight((short) 0);
    }

    private static void put(Worksheet worksheet, int row, int column, Object cell) {
        StyleSetter style =
                worksheet.style(row, column).horizontalAlignment("left").indent(1);
        if (cell instanceof Number number) {
            worksheet.value(row, column, number);
            style.horizontalAlignment("right").format(cell instanceof BigDecimal ? "#,##0.00" : "General");
        } else if (cell instanceof LocalDate day) {
            worksheet.value(row, column, day);
            style.format("dd\\.mm\\.yyyy");
        } else {
            worksheet.value(row, column, cell.toString());
            // The text format keeps "=1+1" text even after someone has edited the cell.
            style.format("@").wrapText(true);
        }
        style.set();
    }
}
