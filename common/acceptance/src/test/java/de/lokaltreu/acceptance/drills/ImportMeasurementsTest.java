package de.lokaltreu.acceptance.drills;

import static org.assertj.core.api.Assertions.assertThat;

import de.lokaltreu.api.cashbox.books.BookRoutes;
import de.lokaltreu.api.cashbox.imports.ImportRoutes;
import de.lokaltreu.api.tenants.AreaName;
import de.lokaltreu.api.wire.Upload;
import de.lokaltreu.server.testing.ServerProcess;
import de.lokaltreu.server.testing.Site;
import de.lokaltreu.server.testing.TestShop;
import de.lokaltreu.server.testing.TestTeam;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Against a server process with the shipped heap of 256 MB, from its first request. */
@Tag("slow")
class ImportMeasurementsTest {

    private static final int PLAYERS = 40;
    private static final int RUNS = 3;

    @Test
    void fiveThousandRowsAndTenTimesAsMany(@TempDir Path folder) throws IOException {
        try (ServerProcess server = ServerProcess.run(
                ServerProcess.shippedHeap(),
                "server",
                "--port",
                "0",
                "--registration",
                "open",
                "--data",
                folder.resolve("data").toString())) {
            Site site = server.awaitReady();
            var figures = new StringBuilder(
                    "ms for an import into a new team, in the order of the runs; then the same file again\n");
            for (int rows : List.of(5000, 50_000)) {
                for (int run = 0; run < RUNS; run++) {
                    TestShop owner = site.register("Team", null).withAreas(AreaName.CASHBOX);
                    var upload = new Upload(List.of(punishments(rows)), false);
                    figures.append("%6d rows: %5d, again %5d%n"
                            .formatted(rows, millisToAdd(rows, owner, upload), millisToAdd(0, owner, upload)));
                    assertThat(owner.call(BookRoutes.SUMMARY).owedCents()).isEqualTo(rows / 2 * 150L);
                }
            }
            Measurements.keep("import", figures);
        }
    }

    private static long millisToAdd(int rows, TestShop owner, Upload upload) {
        long begun = System.nanoTime();
        assertThat(owner.call(ImportRoutes.IMPORT, upload).added()).isEqualTo(rows);
        return Duration.ofNanos(System.nanoTime() - begun).toMillis();
    }

    /** In the app's layout. Every second row is paid, and repeats the one before. */
    private static Upload.Part punishments(int rows) {
        var text = new StringBuilder("\uFEFF"
                + quoted(
                        "team_id",
                        "team_name",
                        "penatly_created",
                        "penatly_user",
                        "penatly_reason",
                        "penatly_archived",
                        "penatly_paid",
                        "penatly_amount",
                        "penatly_currency",
                        "penatly_subject",
                        "search_params"));
        for (int row = 0; row < rows; row++) {
            String day = LocalDate.of(2020, 1, 1)
                    .plusDays(row / 2 / PLAYERS)
                    .format(DateTimeFormatter.ofPattern("dd-MM-uuuu"));
            text.append(quoted(
                    "5",
                    "SV Grün-Weiß",
                    day,
                    "Spieler Nr. " + row / 2 % PLAYERS,
                    row % 6 < 4 ? "Getränke" : "Zu spät",
                    "NO",
                    row % 2 == 0 ? "" : day,
                    "150",
                    "EUR",
                    "",
                    "search_user: Alle | search_paid: FILTER_PAID_ALL"));
        }
        return TestTeam.file("strafen.csv", text.toString());
    }

    private static String quoted(String... cells) {
        return '"' + String.join("\";\"", cells) + "\"\n";
    }
}
