package de.lokaltreu.admin.local;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZonedDateTime;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CopyFolderTest {
    private static final ZonedDateTime START = ZonedDateTime.parse("2027-03-01T09:00+01:00[Europe/Berlin]");

    @TempDir
    Path folder;

    private final UUID shop = UUID.randomUUID();

    @Test
    void keepsOneCopyForEachOfTheLastFourteenDaysAndLeavesOtherFilesAlone() throws IOException {
        var copies = new CopyFolder(folder, shop);
        Path foreign = Files.createFile(folder.resolve("Urlaub.ltshop"));
        for (int hours = 0; hours < 20 * 24; hours += 8) {
            copies.add(START.plusHours(hours), file -> {});
        }

        assertThat(folder.toFile().list()).hasSize(15);
        assertThat(foreign).exists();

        copies.add(START.plusDays(210), file -> {});
        assertThat(folder.toFile().list()).hasSize(2);
    }

    @Test
    void aDownloadThatFailsLeavesTheCopiesAsTheyWere() throws IOException {
        var copies = new CopyFolder(folder, shop);
        copies.add(START, file -> {});

        assertThatThrownBy(() -> copies.add(START.plusHours(4), file -> {
                    throw new IllegalStateException("The line is cut");
                }))
                .hasMessage("The line is cut");

        assertThat(copies.newest()).contains(START.toInstant());
        assertThat(folder.toFile().list()).hasSize(1);
    }
}
