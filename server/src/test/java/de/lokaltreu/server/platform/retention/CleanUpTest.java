package de.lokaltreu.server.platform.retention;

import static de.lokaltreu.server.schema.Tables.DEVICE_LINKS;
import static de.lokaltreu.server.schema.Tables.IDEMPOTENCY_RECORDS;
import static de.lokaltreu.server.schema.Tables.REWARD_CODES;
import static de.lokaltreu.server.schema.Tables.SCHEDULED_TASKS;
import static de.lokaltreu.server.schema.Tables.SESSIONS;
import static de.lokaltreu.server.schema.Tables.STAMP_CODES;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.awaitility.Awaitility.await;

import de.lokaltreu.api.alerts.Alert;
import de.lokaltreu.api.alerts.AlertRoutes;
import de.lokaltreu.api.audit.AuditRoutes;
import de.lokaltreu.api.audit.SealFault;
import de.lokaltreu.api.audit.SealReport;
import de.lokaltreu.api.stamps.Card;
import de.lokaltreu.api.stamps.ReportPeriod;
import de.lokaltreu.api.stamps.ReportQuery;
import de.lokaltreu.api.stamps.ReportRoutes;
import de.lokaltreu.api.stamps.ReportRow;
import de.lokaltreu.server.platform.audit.VerifiedExport;
import de.lokaltreu.server.testing.TestCustomer;
import de.lokaltreu.server.testing.TestServer;
import de.lokaltreu.server.testing.TestShop;
import java.io.ByteArrayInputStream;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.stream.Stream;
import org.jooq.impl.DSL;
import org.jooq.impl.SQLDataType;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CleanUpTest {
    private static final Instant START = Instant.parse("2031-01-08T10:00:00Z");

    @AutoClose
    final TestServer server = TestServer.start();

    private TestShop shop;
    private TestCustomer customer;

    @BeforeEach
    void fillTheShop() {
        server.clock().set(START);
        shop = server.shop().withCampaign(2, "Kaffee");
        customer = shop.customerWith(5);
        shop.pairDevice("Tresen").redeem(customer.rewardCode().shortCode());
        shop.call(AuditRoutes.EXPORT);
        server.runJob("clock");
    }

    private int rowsFromTheStart() {
        return Stream.of("audit_entries", "alerts", "card_entries", "audit_exports")
                .mapToInt(table -> server.sql()
                        .fetchCount(
                                DSL.table(table),
                                DSL.field("at", SQLDataType.INSTANT).lt(START.plusSeconds(3600))))
                .sum();
    }

    private SealReport sealOfAnExport() {
        byte[] file = shop.callOn(shop.call(AuditRoutes.EXPORT).id(), AuditRoutes.EXPORT_FILE)
                .bytes();
        return VerifiedExport.read(new ByteArrayInputStream(file)).orElseThrow().report();
    }

    @Test
    void afterHalfAYearRecordsGoWhileTheCardStaysAndTheRestOfTheLogVerifies() {
        int rows = rowsFromTheStart();
        Card card = customer.card();
        server.cleanUpAt(START.plus(Duration.ofDays(179)));
        assertThat(rowsFromTheStart()).isEqualTo(rows);
        assertThat(Stream.of(STAMP_CODES, REWARD_CODES, DEVICE_LINKS, IDEMPOTENCY_RECORDS, SESSIONS)
                        .map(server.sql()::fetchCount))
                .containsOnly(0);

        server.cleanUpAt(START.plus(Duration.ofDays(187)));

        assertThat(rowsFromTheStart()).isZero();
        assertThat(customer.card()).isEqualTo(card);
        assertThat(shop.audit("cleanup.run")).hasSize(2);
        assertThat(shop.call(AuditRoutes.CHECK_SEAL).findings()).isEmpty();
        assertThat(sealOfAnExport())
                .satisfies(
                        report -> assertThat(report.sealedEntries()).isPositive(),
                        report -> assertThat(report.findings()).isEmpty());
    }

    @Test
    void aForgedCheckpointCannotHideARemovalEvenAfterTheNextCleanUp() {
        server.cleanUpAt(START.plus(Duration.ofDays(1)));

        server.sql()
                .execute(
                        "UPDATE audit_checkpoints SET (batch, last_entry) = (SELECT batch, last_entry FROM audit_seals WHERE batch = 1)");
        server.cleanUpAt(START.plus(Duration.ofDays(2)));

        assertThat(sealOfAnExport().findings())
                .first()
                .extracting(SealReport.SealFinding::fault)
                .isEqualTo(SealFault.SEAL_FORGED);
    }

    @Test
    void entriesWrittenWhileTheClockWasBackGoWithTheirWeekAndLeaveTheChainWhole() {
        server.clock().set(START.plus(Duration.ofDays(20)));
        shop.stampCode(1);
        server.clock().set(START);
        shop.stampCode(1);

        server.cleanUpAt(START.plus(Duration.ofDays(187)));

        assertThat(rowsFromTheStart()).isZero();
        assertThat(shop.audit("stamp")).hasSize(1);
        assertThat(sealOfAnExport().findings()).isEmpty();
    }

    @Test
    void dailyTotalsStayTenYears() {
        var firstDay = new ReportQuery(ReportPeriod.DAY, LocalDate.of(2031, 1, 8), LocalDate.of(2031, 1, 8));

        server.cleanUpAt(Instant.parse("2041-01-08T10:00:00Z"));
        assertThat(shop.call(ReportRoutes.STAMPS, firstDay).items())
                .extracting(ReportRow::stamps, ReportRow::rewards)
                .containsExactly(tuple(5, 1));
        server.cleanUpAt(Instant.parse("2041-01-09T10:00:00Z"));
        assertThat(shop.call(ReportRoutes.STAMPS, firstDay).items())
                .extracting(ReportRow::stamps)
                .containsExactly(0);
    }

    @Test
    void afterAJumpAheadDeletingWaitsForTheOwnerAndStampingGoesOn() {
        int rows = rowsFromTheStart();
        server.clock().advance(Duration.ofDays(400));

        server.runJob("clean-up");
        server.runJob("clean-up");

        assertThat(rowsFromTheStart()).isEqualTo(rows);
        assertThat(customer.claim(shop.stampCode(1)).stampsAdded()).isOne();
        assertThat(shop.alerts()).extracting(Alert::kind).containsOnlyOnce("CLOCK_JUMPED");
        shop.call(AlertRoutes.CONFIRM_CLOCK);
        server.runJob("clean-up");
        assertThat(rowsFromTheStart()).isZero();
    }

    @ParameterizedTest
    @CsvSource({"-PT1H, true", "-PT1M, false", "P29D, false", "P31D, true"})
    void aJumpIsBackwardsOrMoreThanThirtyDays(Duration step, boolean held) {
        server.clock().advance(step);

        server.runJob("clock");

        assertThat(shop.call(AlertRoutes.ATTENTION).cleanUpHeld()).isEqualTo(held);
    }

    @ParameterizedTest
    @ValueSource(ints = {3, -3})
    void theSchedulerCatchesUpAtTheNextStartWhicheverWayTheClockWent(int days) {
        server.inside().jobs().start();
        awaitAllJobsDoneSince(START);
        server.pause();

        server.clock().advance(Duration.ofDays(days));
        Instant restart = server.clock().instant();
        server.resume();
        server.inside().jobs().start();

        awaitAllJobsDoneSince(restart);
    }

    private void awaitAllJobsDoneSince(Instant moment) {
        await().atMost(Duration.ofSeconds(90))
                .untilAsserted(() -> assertThat(server.sql()
                                .fetchCount(
                                        SCHEDULED_TASKS,
                                        SCHEDULED_TASKS.LAST_SUCCESS.between(moment, moment.plusSeconds(3600))))
                        .isEqualTo(server.inside().jobs().all().size()));
    }
}
