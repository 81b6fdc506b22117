package de.lokaltreu.server.platform.backup;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SeriesTest {
    private static final Series SERIES = new Series("laden-");

    @Test
    void aYearOfBackupsThinsToAFewDozenThatReachFromTheLastMinutesToHalfAYear(@TempDir Path folder) throws IOException {
        var shelf = new FolderShelf(folder);
        List<String> strangers =
                List.of("Urlaub.jpg", "laden-umbenannt.ltbackup", new Series("nachbar-").nameAt(Instant.EPOCH));
        for (String name : strangers) {
            Files.createFile(folder.resolve(name));
        }
        Instant end = Instant.parse("2027-06-01T16:00:00Z");
        for (Instant now = end.minus(Duration.ofDays(365));
                !now.isAfter(end);
                now = now.plus(Duration.ofMinutes(now.isBefore(end.minus(Duration.ofDays(2))) ? 720 : 10))) {
            Files.createFile(folder.resolve(SERIES.nameAt(now)));
            SERIES.thinOut(shelf, now);
        }

        List<String> kept = shelf.names("laden-2").stream().sorted().toList();
        assertThat(kept)
                .hasSizeBetween(50, 65)
                .contains(SERIES.nameAt(end), SERIES.nameAt(end.minus(Duration.ofMinutes(10))));
        assertThat(kept.get(0))
                .isBetween(
                        SERIES.nameAt(end.minus(Duration.ofDays(180))), SERIES.nameAt(end.minus(Duration.ofDays(150))));
        assertThat(shelf.names("")).containsAll(strangers);
    }

    @ParameterizedTest
    @CsvSource({
        "/dev/sda2, /dev/sda",
        "/dev/nvme0n1p3, /dev/nvme0n1",
        "/dev/mmcblk0p1, /dev/mmcblk0",
        "/dev/disk3s1s1, /dev/disk3",
        "/dev/mapper/root, /dev/mapper/root"
    })
    void aPartitionBelongsToItsDisk(String partition, String disk) {
        assertThat(FolderShelf.diskOf(partition)).isEqualTo(disk);
    }
}
