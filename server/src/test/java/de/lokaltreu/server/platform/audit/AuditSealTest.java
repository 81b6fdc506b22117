package de.lokaltreu.server.platform.audit;

import static de.lokaltreu.server.schema.Tables.AUDIT_ENTRIES;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import de.lokaltreu.api.audit.AuditExport;
import de.lokaltreu.api.audit.AuditRoutes;
import de.lokaltreu.api.audit.ExportSchedule;
import de.lokaltreu.api.audit.SealFault;
import de.lokaltreu.api.audit.SealReport;
import de.lokaltreu.server.testing.Race;
import de.lokaltreu.server.testing.TestServer;
import de.lokaltreu.server.testing.TestShop;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AuditSealTest {
    @AutoClose
    static final TestServer SERVER = TestServer.start();

    private TestShop shop;

    @BeforeEach
    void startInTheMiddleOfAWeek() {
        SERVER.clock().set(Instant.parse("2031-01-08T10:00:00Z"));
        shop = SERVER.shop();
    }

    private void sealABatch() {
        IntStream.range(0, 3).forEach(code -> shop.stampCode(1));
        SERVER.runJob("seal");
    }

    /** As the database's superuser, with the triggers that guard the log switched off. */
    private void tamper(String statements) {
        SERVER.sql()
                .transaction(superuser -> superuser
                        .dsl()
                        .execute("SET LOCAL session_replication_role = replica;"
                                + statements
                                        .replace("OWN", "tenant_id = '" + shop.id() + "'")
                                        .replace(
                                                "VICTIM",
                                                "(SELECT last_entry FROM audit_seals WHERE tenant_id = '" + shop.id()
                                                        + "' AND batch = 2)")));
    }

    private byte[] export() {
        return shop.callOn(shop.call(AuditRoutes.EXPORT).id(), AuditRoutes.EXPORT_FILE)
                .bytes();
    }

    private static Optional<VerifiedExport> verify(byte[] file) {
        return VerifiedExport.read(new ByteArrayInputStream(file));
    }

    private void assertIntact() {
        assertThat(shop.call(AuditRoutes.CHECK_SEAL).findings()).isEmpty();
        assertThat(verify(export()).orElseThrow().report().findings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            ENTRIES_CHANGED | UPDATE audit_entries SET address = '192.0.2.1' WHERE number = VICTIM
            ENTRIES_REMOVED | DELETE FROM audit_entries WHERE number = VICTIM
            ENTRIES_CHANGED | UPDATE audit_entries SET number = 2 * VICTIM - 1 - number WHERE number IN (VICTIM - 1, VICTIM)
            ENTRIES_ADDED   | INSERT INTO audit_entries (tenant_id, at, id, actor_type, action, result, number) SELECT tenant_id, at, gen_random_uuid(), 'system', 'x', 'ok', number FROM audit_entries WHERE number = VICTIM
            SEAL_FORGED     | DELETE FROM audit_entries WHERE number = VICTIM; UPDATE audit_seals SET entries = 2 WHERE OWN AND batch = 2
            SEAL_MISSING    | DELETE FROM audit_entries WHERE number BETWEEN VICTIM - 2 AND VICTIM; DELETE FROM audit_seals WHERE OWN AND batch = 2
            SEAL_MISSING    | UPDATE audit_entries SET result = 'x' WHERE number = VICTIM; DELETE FROM audit_seals WHERE OWN AND batch >= 2
            """)
    void whatASuperuserDoesToTheLogIsFoundInTheAppAndInAnExport(SealFault fault, String statements) {

        SERVER.runJob("seal");
        sealABatch();
        sealABatch();
        assertThat(shop.call(AuditRoutes.CHECK_SEAL).findings()).isEmpty();

        tamper(statements);

        assertThat(shop.call(AuditRoutes.CHECK_SEAL).findings())
                .first()
                .extracting(SealReport.SealFinding::fault)
                .isEqualTo(fault);
        sealABatch();
        assertThat(verify(export()).orElseThrow().report().findings())
                .first()
                .extracting(SealReport.SealFinding::fault)
                .isEqualTo(fault);
        SERVER.runJob("seal-check");
        assertThat(shop.alerts().get(0).kind()).isEqualTo("SEAL_BROKEN");
    }

    @Test
    void sealingWhileEntriesPourInMissesNone() {
        Race.of(
                8,
                runner -> IntStream.range(0, 15)
                        .mapToObj(round -> runner == 0 ? shop.call(AuditRoutes.EXPORT) : shop.stampCode(1))
                        .toList());
        SERVER.runJob("seal");

        SealReport report = shop.call(AuditRoutes.CHECK_SEAL);
        assertThat(report.findings()).isEmpty();
        assertThat(report.sealedEntries())
                .isEqualTo(SERVER.sql().fetchCount(AUDIT_ENTRIES, AUDIT_ENTRIES.TENANT_ID.eq(shop.id())));
        assertThat(shop.call(AuditRoutes.EXPORTS).items()).hasSize(10);
    }

    @Test
    void anExportThatWasEditedOrCutOffIsRefused() throws IOException {
        sealABatch();
        byte[] file = export();
        String text = new String(new GZIPInputStream(new ByteArrayInputStream(file)).readAllBytes(), UTF_8);

        assertThat(verify(text.getBytes(UTF_8))).isEqualTo(verify(file)).isPresent();
        assertThat(verify(Arrays.copyOf(file, file.length / 2))).isEmpty();
        for (String altered : List.of(
                text.replace("127.0.0.1", "127.0.0.2"),
                text.substring(0, text.lastIndexOf("{\"signature")),
                text + text,
                text.replace("\"digest\"", "\"x\""),
                "",
                "null",
                "Hallo")) {
            assertThat(verify(altered.getBytes(UTF_8))).isEmpty();
        }
    }

    @Test
    void aScheduleExportsOnceInEachWeek() {
        shop.call(AuditRoutes.CHANGE_SCHEDULE, new ExportSchedule(ExportSchedule.ExportInterval.WEEK));

        for (int run = 0; run < 3; run++) {
            SERVER.runJob("audit-exports");
            SERVER.clock().advance(Duration.ofDays(3));
        }

        assertThat(shop.call(AuditRoutes.EXPORTS).items())
                .extracting(AuditExport::scheduled)
                .containsExactly(true, true);
        assertIntact();
    }
}
