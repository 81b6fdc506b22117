package de.lokaltreu.acceptance.installer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class InstallServiceTest {
    @TempDir
    Path scratch;

    @Test
    void oneCommandMakesAMachineAServiceWithACertificateAndASecondRunKeepsItsSettings() throws IOException {
        assumeTrue(
                Files.exists(Path.of("/usr/bin/systemd-analyze")) && Installation.isRoot(),
                "It needs systemd's tools and root");

        String said = Run.of(
                        System.getProperty("lokaltreu.root") + "/common/scripts/try-service.sh",
                        new Installation(scratch).deb().toString(),
                        Files.createDirectory(scratch.resolve("machine")).toString())
                .awaitSuccess();

        assertThat(said).contains("https://karte.example/o#setup=", "\"operator\":\"Müller \\\"$Söhne\\\" GmbH\"");
        List<String> passphrases =
                said.lines().filter(line -> line.contains("Passphrase")).toList();
        assertThat(passphrases).hasSize(2).containsOnly(passphrases.get(0));
    }
}
