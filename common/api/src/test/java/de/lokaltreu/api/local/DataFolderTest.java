package de.lokaltreu.api.local;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DataFolderTest {
    @ParameterizedTest
    @CsvSource({
        "Linux, HOME, '', /account/.local/share/lokaltreu",
        "Linux, XDG_DATA_HOME, /data, /data/lokaltreu",
        "Mac OS X, HOME, /Users/jana, /Users/jana/Library/Application Support/Lokaltreu",
        "Windows 11, LOCALAPPDATA, /local, /local/Lokaltreu"
    })
    void dataLivesWhereEachSystemExpectsIt(String system, String variable, String value, Path expected) {
        assertThat(DataFolder.usual(system, Map.of(variable, value), Path.of("/account"))
                        .path())
                .isEqualTo(expected);
    }

    @Test
    void aMissingOrDamagedNoteMeansThatNoServerRuns(@TempDir Path path) throws IOException {
        var folder = new DataFolder(path);
        assertThat(folder.runningServer()).isEmpty();

        Files.writeString(folder.runningServerFile(), "{\"url\":");

        assertThat(folder.runningServer()).isEmpty();
    }
}
