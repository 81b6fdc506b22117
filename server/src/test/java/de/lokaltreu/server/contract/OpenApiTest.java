package de.lokaltreu.server.contract;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import de.lokaltreu.server.testing.Contract;
import de.lokaltreu.server.testing.TestServer;
import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;

class OpenApiTest {
    @Test
    void theCommittedFileDescribesTheRegisteredRoutes() throws IOException {
        String generated;
        try (TestServer server = TestServer.start()) {
            generated = OpenApiDocument.of(server.inside().endpoints());
        }
        if ("update".equals(System.getProperty("lokaltreu.openapi"))) {
            Files.writeString(Contract.FILE, generated);
        }
        assertThat(Contract.FILE)
                .as("stale; run this test with -Dlokaltreu.openapi=update")
                .content(UTF_8)
                .isEqualTo(generated);
    }
}
