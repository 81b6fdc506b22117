package de.lokaltreu.admin.local;

import static org.assertj.core.api.Assertions.assertThat;

import de.lokaltreu.api.local.DataFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ServerLaunchCommandTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "Mein Laden|true",
                "Jana's Salon|true",
                "Salon \"Sonne|false",
                "9:00 bis 18:00|false",
                "100%p|false"
            })
    void javaStartsWhateverTheDataFolderIsCalledAndListsItsClassesThereIfItCan(
            String name, boolean listed, @TempDir Path home) throws IOException, InterruptedException {
        Path data = Files.createDirectory(home.resolve(name));
        var command = ServerLaunchCommand.ofJar(home.resolve("server.jar").toString(), List.of());

        Process java = command.withClassArchive(
                        new ProcessBuilder(command.program().get(0), "-version"), new DataFolder(data))
                .start();

        assertThat(java.waitFor()).isZero();
        assertThat(Files.exists(data.resolve("server.classlist"))).isEqualTo(listed);
    }
}
