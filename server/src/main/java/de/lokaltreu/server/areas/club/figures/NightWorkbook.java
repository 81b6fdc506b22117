package de.lokaltreu.server.areas.club.figures;

import static java.util.Objects.requireNonNullElse;

import de.lokaltreu.api.club.figures.NightFigures;
import de.lokaltreu.api.wire.Language;
import de.lokaltreu.server.kernel.files.DataTable;
import de.lokaltreu.server.kernel.files.StreamedFile;
import de.lokaltreu.server.kernel.files.XlsxFile;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.ResourceBundle;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A night's figures as a spreadsheet. It holds what the screen shows, and so no age group that is too small. */
final class NightWorkbook {
    private static final ResourceBundle TEXTS =
            Language.bundle("de.lokaltreu.server.areas.club.figures.headings", Locale.GERMAN);

    private NightWorkbook() {}

    static StreamedFile of(UnitOfWork work, NightFigures night) {
        DateTimeFormatter clock = DateTimeFormatter.ofPattern("HH:mm").withZone(work.zone());
        return XlsxFile.of(List.of(
                sheet("summary", summary(work, night, clock), "figure", "value"),
                sheet(
                        "timeline",
                        night.timeline().stream()
                                .map(count -> List.of(
                                        LocalDate.ofInstant(count.at(), work.zone()),
                                        clock.format(count.at()),
                                        count.inside())),
                        "day",
                        "time",
                        "inside"),
                sheet(
                        "ages",
                        night.ageGroups().stream()
                                .map(share -> List.of(TEXTS.getString("ageGroup." + share.ageGroup()), share.guests())),
                        "ageGroup",
                        "guests"),
                sheet(
                        "products",
                        night.products().stream()
                                .map(sold -> List.of(
                                        sold.name(), sold.quantity(), BigDecimal.valueOf(sold.totalCents(), 2))),
                        "product",
                        "quantity",
                        "total")));
    }

    private static Stream<List<Object>> summary(UnitOfWork work, NightFigures night, DateTimeFormatter clock) {
        NightFigures.HeadCount peak = night.peak();
        return Stream.of(
                figure("club", work.tenant().getName()),
                figure("night", night.night()),
                figure("guests", night.guests()),
                figure("newGuests", night.newGuests()),
                figure("returningGuests", night.returningGuests()),
                figure("walkIns", night.walkIns()),
                figure("peak", peak == null ? 0 : peak.inside()),
                figure("peakAt", peak == null ? null : clock.format(peak.at())),
                figure("meanAge", night.meanAge()),
                figure("orders", night.orders()),
                figure("meanWaitSeconds", night.meanWaitSeconds()),
                figure("itemsLeft", night.itemsLeft()));
    }

    private static List<Object> figure(String name, @Nullable Object value) {
        return List.of(TEXTS.getString(name), requireNonNullElse(value, ""));
    }

    private static DataTable sheet(String name, Stream<List<Object>> rows, String... headings) {
        return new DataTable(
                TEXTS.getString("sheet." + name),
                Stream.of(headings).map(TEXTS::getString).toList(),
                rows.toList());
    }
}
