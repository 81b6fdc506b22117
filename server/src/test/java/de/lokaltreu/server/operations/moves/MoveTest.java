package de.lokaltreu.server.operations.moves;

import static de.lokaltreu.server.schema.Tables.ACCOUNTS;
import static de.lokaltreu.server.schema.Tables.ALERTS;
import static de.lokaltreu.server.schema.Tables.AUDIT_ENTRIES;
import static de.lokaltreu.server.schema.Tables.CARDS;
import static de.lokaltreu.server.schema.Tables.CARD_ENTRIES;
import static de.lokaltreu.server.schema.Tables.DEVICES;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import de.lokaltreu.api.accounts.AccountRoutes;
import de.lokaltreu.api.accounts.Registration;
import de.lokaltreu.api.audit.AuditRoutes;
import de.lokaltreu.api.audit.SealFault;
import de.lokaltreu.api.audit.SealReport;
import de.lokaltreu.api.devices.DeviceRoutes;
import de.lokaltreu.api.moves.ArrivalCancellation;
import de.lokaltreu.api.moves.ArrivalRequest;
import de.lokaltreu.api.moves.ArrivalTicket;
import de.lokaltreu.api.moves.CopyRoutes;
import de.lokaltreu.api.moves.Departure;
import de.lokaltreu.api.moves.DepartureRequest;
import de.lokaltreu.api.moves.MoveCompletion;
import de.lokaltreu.api.moves.MoveRoutes;
import de.lokaltreu.api.moves.MoveTotals;
import de.lokaltreu.api.moves.Service;
import de.lokaltreu.api.plans.Plan;
import de.lokaltreu.api.plans.PlanName;
import de.lokaltreu.api.plans.PlanRoutes;
import de.lokaltreu.api.plans.PlanUse;
import de.lokaltreu.api.privacy.LegalRoutes;
import de.lokaltreu.api.stamps.CardDesignRoutes;
import de.lokaltreu.api.stamps.CardRecovery;
import de.lokaltreu.api.stamps.CardReference;
import de.lokaltreu.api.stamps.CardRoutes;
import de.lokaltreu.api.stamps.Claim;
import de.lokaltreu.api.stamps.GivenStamps;
import de.lokaltreu.api.stamps.ReportRow;
import de.lokaltreu.api.stamps.ShownCardRoutes;
import de.lokaltreu.api.stamps.StampAuditAction;
import de.lokaltreu.api.stamps.StampCode;
import de.lokaltreu.api.stamps.StampError;
import de.lokaltreu.api.stamps.StampRoutes;
import de.lokaltreu.api.status.RegistrationMode;
import de.lokaltreu.api.tenants.AreaName;
import de.lokaltreu.api.tenants.TenantRoutes;
import de.lokaltreu.api.wire.Binary;
import de.lokaltreu.api.wire.CoreError;
import de.lokaltreu.api.wire.Json;
import de.lokaltreu.api.wire.MovedTo;
import de.lokaltreu.api.wire.None;
import de.lokaltreu.api.wire.Problem;
import de.lokaltreu.server.contract.BusyShop;
import de.lokaltreu.server.contract.Tables;
import de.lokaltreu.server.platform.audit.AuditLogTransfer;
import de.lokaltreu.server.platform.audit.VerifiedExport;
import de.lokaltreu.server.testing.Reply;
import de.lokaltreu.server.testing.Request;
import de.lokaltreu.server.testing.TestCommunity;
import de.lokaltreu.server.testing.TestCustomer;
import de.lokaltreu.server.testing.TestDevice;
import de.lokaltreu.server.testing.TestMove;
import de.lokaltreu.server.testing.TestPdf;
import de.lokaltreu.server.testing.TestPictures;
import de.lokaltreu.server.testing.TestServer;
import de.lokaltreu.server.testing.TestShop;
import de.lokaltreu.server.testing.TestTeam;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.sql.Connection;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import org.jooq.Table;
import org.jooq.impl.DSL;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class MoveTest {

    @AutoClose
    static final TestServer OLD = TestServer.start();

    @AutoClose
    static final TestServer NEW = TestServer.start(options ->
            options.operator("Treuwerk GmbH, Am Markt 1, 04109 Leipzig", 5).plans("plus=500/3/9.90"));

    @BeforeEach
    void keepBothClocksTogether() {
        Instant later = Collections.max(
                        List.of(OLD.clock().instant(), NEW.clock().instant()))
                .plusSeconds(1);
        OLD.clock().set(later);
        NEW.clock().set(later);
    }

    private static Rows rowsOf(TestServer server, UUID shop) {
        Map<String, List<String>> rows = new TreeMap<>();
        for (Table<?> table : new MovingData(server.inside().components().areas()).tables()) {
            if (!AuditLogTransfer.TABLES.contains(table) && !table.equals(ALERTS)) {
                rows.put(
                        table.getName(),
                        server.sql()
                                .fetch(
                                        "SELECT to_jsonb(t)::text FROM {0} t WHERE tenant_id = {1} ORDER BY 1",
                                        table, DSL.val(shop))
                                .getValues(0, String.class));
            }
        }
        return new Rows(rows);
    }

    private record Rows(Map<String, List<String>> byTable) {}

    private static MovedTo pointerIn(Reply reply) {
        assertThat(reply.error()).isEqualTo(CoreError.TENANT_MOVED);
        return Json.MAPPER.readValue(reply.bytes(), Problem.class).movedTo();
    }

    private static void assertLogVerifies(TestServer server, TestShop shop) {
        server.runJob("seal");
        assertThat(shop.call(AuditRoutes.CHECK_SEAL).findings()).isEmpty();
        byte[] export = shop.callOn(shop.call(AuditRoutes.EXPORT).id(), AuditRoutes.EXPORT_FILE)
                .bytes();
        assertThat(VerifiedExport.read(new ByteArrayInputStream(export))
                        .orElseThrow()
                        .report()
                        .findings())
                .isEmpty();
    }

    @Test
    void everyRowArrivesAndTheShopGoesOnWithItsDevicesAndCodes() {
        BusyShop neighbour = BusyShop.on(NEW);
        BusyShop busy = BusyShop.on(OLD);
        busy.owner().call(CardDesignRoutes.SET_PHOTO, new Binary("image/png", TestPictures.png(40, 30)));
        String recoveryCode = busy.customer().recoveryCode();
        TestCustomer merging = busy.owner().customerWith(1);
        merging.recover(recoveryCode);
        CardReference paper = busy.owner().paperCardWith(2);
        StampCode onScreen = busy.device().stampCode();
        Rows before = rowsOf(OLD, busy.owner().id());
        Rows neighbours = rowsOf(NEW, neighbour.owner().id());
        ReportRow figures = busy.owner().today();

        TestShop there = TestMove.whole(busy.owner(), NEW);

        assertThat(rowsOf(NEW, there.id())).isEqualTo(before);
        assertThat(rowsOf(NEW, neighbour.owner().id())).isEqualTo(neighbours);
        assertThat(there.today()).isEqualTo(figures);
        assertThat(there.stateOf(paper).currentStamps()).isEqualTo(2);
        assertThat(there.deviceWith(busy.device().key())
                        .call(DeviceRoutes.CURRENT)
                        .name())
                .isEqualTo("Tresen");
        assertThat(NEW.customer().claim(onScreen).card().formerUrl())
                .isEqualTo(OLD.url().toString());
        NEW.customer().recover(recoveryCode);
        assertThat(there.audit("tenant.arrived")).hasSize(1);
        assertThat(there.audit("stamp.claimed")).hasSizeGreaterThan(3);
        assertLogVerifies(NEW, there);
    }

    @Test
    void eachTableOfATenantEitherMovesOrIsKnownToStay() {
        List<String> moving = new MovingData(OLD.inside().components().areas())
                .tables().stream().map(Table::getName).toList();

        assertThat(new Tables(OLD.sql()).ofTenants())
                .filteredOn(table -> !moving.contains(table) && !table.matches("clubs?(_.*)?|community_.*|restraint.*"))
                .containsExactlyInAnyOrder(
                        // Of one server.
                        "memberships",
                        "plan_changes",
                        "mail_servers",
                        "mail_results",
                        "outgoing_mails",
                        "shop_wifis",
                        "test_stamps",
                        "device_links",
                        "departures",
                        "carried_over_entries",
                        "audit_exports",
                        "audit_export_parts",
                        "audit_former_keys",
                        "push_subscriptions",
                        "outgoing_pushes",
                        "wallet_accounts",
                        "wallet_passes",
                        "wallet_devices",
                        "wallet_changes",
                        // Of a community.
                        "standings",
                        "invites",
                        "seasons",
                        "credit_entries",
                        "applications",
                        "application_remarks",
                        "suspensions",
                        "member_notes",
                        "join_attempts",
                        "address_blocks",
                        "email_flags");
    }

    @Test
    void theOldServerPointsEveryCallerOnAndTurnsACookieIntoACodeFor400Days() {
        try (TestServer pc = TestServer.start(options -> options.registration(RegistrationMode.SETUP)
                .startingAt(NEW.clock().instant()))) {
            TestShop shop = pc.shop();
            TestDevice kiosk = shop.pairDevice("Tresen");
            TestCustomer phone = shop.customerWith(4);
            TestMove.whole(shop, NEW);
            assertThat(pointerIn(shop.send(Request.to(TenantRoutes.CURRENT))).url())
                    .isEqualTo(NEW.url().toString());

            Instant moved = pc.clock().instant();
            pc.cleanUpAt(moved.plus(Duration.ofDays(399)));

            assertThat(pc.sql().fetchCount(CARDS) + pc.sql().fetchCount(CARD_ENTRIES))
                    .isZero();
            pointerIn(kiosk.send(Request.to(DeviceRoutes.CURRENT)));
            pointerIn(phone.send(Request.to(CardRoutes.CURRENT)));
            pointerIn(phone.send(Request.to(CardRoutes.LIST)));
            pointerIn(pc.customer().send(Request.to(CardRoutes.CURRENT).query("shop", shop.id())));
            String code = phone.call(CardRoutes.MOVE).cards().get(0).code();
            TestCustomer atService = NEW.customer();
            assertThat(atService.recover(code).cardState().currentStamps()).isEqualTo(4);

            atService.call(ShownCardRoutes.RENEW_OWN);
            assertThat(NEW.customer().refusal(CardRoutes.RECOVER, new CardRecovery(code, null)))
                    .isEqualTo(StampError.RECOVERY_CODE_INVALID);

            pc.cleanUpAt(moved.plus(Duration.ofDays(401)));
            assertThat(phone.call(CardRoutes.MOVE).cards()).isEmpty();
            assertThat(pc.sql().fetchCount(DEVICES)).isZero();
        }
    }

    @Test
    void aShopComesBackWithWhatHappenedMeanwhileAndItsLogVerifiesUnderAllKeys() {
        TestShop shop = OLD.shop();
        TestCustomer phone = shop.customerWith(2);
        CardReference card = phone.shown();
        TestShop there = TestMove.whole(shop, NEW);
        there.stamp(card, 3);
        NEW.runJob("seal");

        TestShop back = TestMove.whole(there, OLD);

        assertThat(phone.state().currentStamps()).isEqualTo(5);
        assertThat(back.audit("tenant.arrived")).hasSize(2);
        pointerIn(there.send(Request.to(TenantRoutes.CURRENT)));
        back.stamp(card, 1);
        assertLogVerifies(OLD, back);
        assertLogVerifies(NEW, TestMove.whole(back, NEW));
    }

    @Test
    void sealsOfTheFormerServerStillShowAnEditAndAKeyCannotBeSlippedIn() {
        TestShop shop = OLD.shop();
        shop.customerWith(2);
        TestShop there = TestMove.whole(shop, NEW);

        NEW.sql().execute("UPDATE audit_former_keys SET last_batch = last_batch + 1 WHERE tenant_id = ?", shop.id());
        assertThat(there.call(AuditRoutes.CHECK_SEAL).findings())
                .extracting(SealReport.SealFinding::fault)
                .containsOnly(SealFault.SEAL_FORGED);

        NEW.sql().execute("UPDATE audit_former_keys SET last_batch = last_batch - 1 WHERE tenant_id = ?", shop.id());
        NEW.sql().transaction(edit -> {
            edit.dsl().execute("SET LOCAL session_replication_role = replica");
            edit.dsl()
                    .execute(
                            "UPDATE audit_entries SET address = 'x' WHERE tenant_id = ? AND action = 'stamp.claimed'",
                            shop.id());
        });
        assertThat(there.call(AuditRoutes.CHECK_SEAL).findings())
                .extracting(SealReport.SealFinding::fault)
                .containsOnly(SealFault.ENTRIES_CHANGED);
    }

    @Test
    void aLogWhoseOldWeeksWereDroppedVerifiesAfterTheMoveAndAfterTheNextCleanUp() {
        try (TestServer pc = TestServer.start();
                TestServer service = TestServer.start()) {
            TestShop shop = pc.shop();
            shop.customerWith(1);
            Instant start = pc.clock().instant();
            pc.cleanUpAt(start.plus(Duration.ofDays(100)));
            pc.cleanUpAt(start.plus(Duration.ofDays(200)));
            service.cleanUpAt(pc.clock().instant());

            assertLogVerifies(service, TestMove.whole(pc.site().signIn(shop.email(), TestShop.PASSWORD), service));

            service.cleanUpAt(start.plus(Duration.ofDays(300)));
            assertLogVerifies(service, service.site().signIn(shop.email(), TestShop.PASSWORD));
        }
    }

    @Test
    void untilTheOldServerLetsGoTheShopIsOpenOnNeitherSideAndThenOnOneAlone() {
        TestShop shop = OLD.shop();
        CardReference card = shop.paperCardWith(1);
        TestDevice kiosk = shop.pairDevice("Tresen");
        TestMove move = new TestMove(shop, NEW.site()).begin();
        MoveTotals totals = move.transfer();
        Request stamp =
                Request.to(ShownCardRoutes.GIVE, GivenStamps.to(card, 1, null).onceMore());

        assertThat(kiosk.send(stamp).error()).isEqualTo(CoreError.SERVICE_UNAVAILABLE);
        assertThat(NEW.site().send(kiosk.sign(stamp)).error()).isEqualTo(CoreError.SERVICE_UNAVAILABLE);
        assertThat(NEW.customer().refusal(MoveRoutes.COMPLETE, new MoveCompletion(shop.id(), "geraten")))
                .isEqualTo(CoreError.SERVICE_UNAVAILABLE);

        MovedTo released = move.release(totals);
        assertThat(move.release(totals)).isEqualTo(released);
        assertThat(shop.refusalOn(move.id(), MoveRoutes.CANCEL_DEPARTURE, None.NONE))
                .isEqualTo(CoreError.TENANT_MOVED);

        // The app has died, and the kiosk finishes the move.
        move.complete(pointerIn(kiosk.send(stamp)));
        move.complete(released);
        assertThat(NEW.site()
                        .send(kiosk.sign(stamp))
                        .answerOf(ShownCardRoutes.GIVE)
                        .cardState()
                        .currentStamps())
                .isEqualTo(2);
    }

    @Test
    void aShopWhoseAppHasDiedOpensAgainAndTheStaleFileCanNeverTakeOver() {
        TestShop shop = OLD.shop();
        CardReference card = shop.paperCardWith(1);
        TestMove first = new TestMove(shop, NEW.site()).begin();
        byte[] stale = first.file();
        MoveTotals totals = first.upload(stale).answerOf(MoveRoutes.UPLOAD);
        OLD.clock().advance(Duration.ofSeconds(25));
        shop.callOn(first.id(), MoveRoutes.RENEW_LEASE);
        OLD.clock().advance(Duration.ofSeconds(25));
        assertThat(shop.refusal(TenantRoutes.CURRENT)).isEqualTo(CoreError.SERVICE_UNAVAILABLE);

        OLD.clock().advance(Departure.LEASE);
        keepBothClocksTogether();
        assertThat(shop.refusalOn(first.id(), MoveRoutes.RELEASE, totals)).isEqualTo(CoreError.MOVE_ENDED);
        assertThat(shop.refusalOn(first.id(), MoveRoutes.RENEW_LEASE, None.NONE))
                .isEqualTo(CoreError.MOVE_ENDED);
        shop.stamp(card, 1);

        TestMove second = new TestMove(shop, NEW.site()).begin();
        MoveTotals fresh = second.transfer();
        assertThat(first.upload(stale).error()).isEqualTo(CoreError.MOVE_ENDED);
        NEW.customer().call(MoveRoutes.CANCEL_ARRIVAL, new ArrivalCancellation(first.ticket()));
        assertThat(second.transfer()).isEqualTo(fresh);
        assertThat(shop.refusalOn(second.id(), MoveRoutes.RELEASE, totals)).isEqualTo(CoreError.MOVE_TOTALS_DIFFER);
        second.complete(second.release(fresh));
        assertThat(NEW.site()
                        .signIn(shop.email(), TestShop.PASSWORD)
                        .stateOf(card)
                        .currentStamps())
                .isEqualTo(2);
    }

    @Test
    void aMoveWaitsForAChangeThatIsUnderWay() throws Exception {
        TestShop shop = OLD.shop();
        CardReference card = shop.paperCardWith(1);
        TestMove move = new TestMove(shop, NEW.site());
        move.admitted(move.request(TestShop.PASSWORD, null, null, null));
        CompletableFuture<?> changing;
        CompletableFuture<?> beginning;
        try (Connection slow = OLD.database().forScheduler().getConnection()) {
            slow.setAutoCommit(false);
            DSL.using(slow).execute("LOCK card_details");
            changing = CompletableFuture.runAsync(
                    () -> shop.call(CardDesignRoutes.REMOVE_PHOTO), task -> new Thread(task).start());
            await().until(() -> OLD.sql()
                            .fetchCount(
                                    DSL.table("pg_locks"),
                                    DSL.condition(
                                            "NOT granted AND database = (SELECT oid FROM pg_database WHERE datname = current_database())"))
                    == 1);
            beginning = CompletableFuture.runAsync(move::begin, task -> new Thread(task).start());
            await().until(() -> OLD.sql()
                            .fetchCount(
                                    DSL.table("pg_locks"),
                                    DSL.condition(
                                            "NOT granted AND database = (SELECT oid FROM pg_database WHERE datname = current_database())"))
                    == 2);
            slow.rollback();
        }
        changing.join();
        beginning.join();
        move.complete(move.release(move.transfer()));

        TestShop there = NEW.site().signIn(shop.email(), TestShop.PASSWORD);
        assertThat(there.audit(StampAuditAction.CARD_DESIGN_CHANGED.key())).hasSize(1);
        assertThat(there.stateOf(card).currentStamps()).isEqualTo(1);
    }

    @Test
    void aStampWhoseAnswerWasLostCountsOnceWhenItIsRepeatedOverThere() {
        TestShop shop = OLD.shop();
        TestCustomer phone = shop.customerWith(1);
        Request claim =
                Request.to(StampRoutes.CLAIM, new Claim(shop.stampCode(2).qrToken(), null));
        phone.send(claim);

        TestShop there = TestMove.whole(shop, NEW);

        assertThat(NEW.customer()
                        .send(claim)
                        .answerOf(StampRoutes.CLAIM)
                        .cardState()
                        .currentStamps())
                .isEqualTo(3);
        assertThat(there.today().stamps()).isEqualTo(3);
    }

    @Test
    void cancellingOpensTheShopAndLeavesNothingOverThere() {
        TestShop shop = OLD.shop();
        shop.customerWith(1);
        TestMove move = new TestMove(shop, NEW.site()).begin();
        move.transfer();

        move.cancel();

        assertThat(shop.customerWith(1).state().currentStamps()).isEqualTo(1);
        assertThat(rowsOf(NEW, shop.id()).byTable().values()).allMatch(List::isEmpty);
        assertThat(NEW.sql().fetchExists(AUDIT_ENTRIES, AUDIT_ENTRIES.TENANT_ID.eq(shop.id())))
                .isFalse();
        assertThat(NEW.sql().fetchExists(ACCOUNTS, ACCOUNTS.EMAIL.eq(shop.email())))
                .isFalse();
        assertThat(TestMove.whole(shop, NEW).today().stamps()).isEqualTo(2);
    }

    @Test
    void aServiceSaysWhoRunsItAndStartsAShopOnItsFirstPlan() throws IOException {
        Service service = NEW.customer().call(MoveRoutes.SERVICE);
        assertThat(service.operator()).startsWith("Treuwerk GmbH");
        assertThat(service.plans()).extracting(Plan::centsPerMonth).containsExactly(null, 990, null);
        assertThat(new TestPdf(NEW.customer().call(MoveRoutes.AGREEMENT)).text())
                .contains("Treuwerk GmbH, Am Markt 1", "Stempelkarte")
                .doesNotContain("eigenen Rechner");

        TestShop shop = OLD.shop().withReferrals();
        TestMove move = new TestMove(shop, NEW.site()).begin();
        move.complete(move.release(move.transfer()));

        PlanUse plan = NEW.site().signIn(shop.email(), TestShop.PASSWORD).call(PlanRoutes.CURRENT);
        assertThat(plan.plan()).isEqualTo(PlanName.STARTER);
        assertThat(NEW.customer().callOn(shop.id(), LegalRoutes.PAGES).toString())
                .contains("Treuwerk GmbH");
    }

    @Test
    void anAccountThatIsThereTakesTheShopOnlyWithItsPasswordAndIsNeverChanged() {
        TestShop shop = OLD.shop();
        String otherPassword = "ein ganz anderes Passwort";
        NEW.customer()
                .call(AccountRoutes.REGISTER, new Registration(shop.email(), otherPassword, "Zweiter Laden", null));
        TestMove move = new TestMove(shop, NEW.site());

        assertThat(NEW.customer()
                        .refusal(MoveRoutes.REQUEST_ARRIVAL, move.request(TestShop.PASSWORD, null, null, null)))
                .isEqualTo(CoreError.EMAIL_TAKEN);

        move.admitted(move.request(otherPassword, null, null, null)).begin();
        move.complete(move.release(move.transfer()));
        assertThat(NEW.site()
                        .signIn(shop.email(), otherPassword)
                        .call(AccountRoutes.ME)
                        .tenants())
                .hasSize(2);
    }

    @Test
    void nobodyButItsOwnerTakesThePlaceOfAShopThatHasLeftAndNobodyThatOfOneThatIsThere() {
        TestShop shop = OLD.shop();
        int version = shop.call(MoveRoutes.PREVIEW).schemaVersion();
        var asOwner = new ArrivalRequest(shop.id(), version, shop.email(), TestShop.PASSWORD, null, null, null);
        assertThat(OLD.customer().refusal(MoveRoutes.REQUEST_ARRIVAL, asOwner))
                .isEqualTo(CoreError.TENANT_ALREADY_HERE);

        TestMove.whole(shop, NEW);

        for (String email : List.of("fremd@salon.example", OLD.shop().email())) {
            assertThat(OLD.customer()
                            .refusal(
                                    MoveRoutes.REQUEST_ARRIVAL,
                                    new ArrivalRequest(shop.id(), version, email, TestShop.PASSWORD, null, null, null)))
                    .isEqualTo(CoreError.EMAIL_TAKEN);
        }
    }

    @Test
    void aPrivateServerTakesAShopOnlyWithItsSetupTokenWhichIsThenSpent() {
        try (TestServer rented = TestServer.start(options -> options.registration(RegistrationMode.SETUP)
                .startingAt(OLD.clock().instant()))) {
            String token = rented.folder().setupToken().orElseThrow();
            TestShop shop = OLD.shop();
            TestMove move = new TestMove(shop, rented.site());
            assertThat(rented.customer()
                            .refusal(MoveRoutes.REQUEST_ARRIVAL, move.request(TestShop.PASSWORD, null, "falsch", null)))
                    .isEqualTo(CoreError.SETUP_TOKEN_INVALID);

            move.admitted(move.request(TestShop.PASSWORD, null, token, null)).begin();
            move.complete(move.release(move.transfer()));

            assertThat(rented.site()
                            .signIn(shop.email(), TestShop.PASSWORD)
                            .call(PlanRoutes.CURRENT)
                            .plan())
                    .isEqualTo(PlanName.PREMIUM);
            assertThat(rented.customer()
                            .refusal(
                                    MoveRoutes.REQUEST_ARRIVAL,
                                    new TestMove(OLD.shop(), rented.site())
                                            .request(TestShop.PASSWORD, null, token, null)))
                    .isEqualTo(CoreError.SETUP_TOKEN_INVALID);
        }
    }

    @Test
    void aMoveNeedsThePasswordAndATenantWithoutMembers() {
        TestShop shop = OLD.shop();
        var move = new TestMove(shop, NEW.site());
        ArrivalTicket ticket =
                NEW.customer().call(MoveRoutes.REQUEST_ARRIVAL, move.request(TestShop.PASSWORD, null, null, null));
        assertThat(shop.refusal(MoveRoutes.BEGIN, new DepartureRequest("falsch", ticket)))
                .isEqualTo(CoreError.WRONG_PASSWORD);

        new TestCommunity(OLD, shop.withAreas(AreaName.STAMPS, AreaName.COMMUNITY)).newcomer("Lea");
        shop.withAreas(AreaName.STAMPS);

        assertThat(shop.refusal(MoveRoutes.BEGIN, new DepartureRequest(TestShop.PASSWORD, ticket)))
                .isEqualTo(CoreError.TENANT_HAS_MEMBERS);
        assertThat(shop.refusal(CopyRoutes.FILE)).isEqualTo(CoreError.TENANT_HAS_MEMBERS);
    }

    @Test
    void aCashBoxThatItsTreasurerKeepsAloneMovesThereAndBack() {
        TestShop shop = OLD.shop().withAreas(AreaName.CASHBOX);
        new TestTeam(OLD, shop).load(TestTeam.file("kader.csv", "Name;Saldo\nTorwart;-5\nStürmer;12,50"));
        Rows before = rowsOf(OLD, shop.id());

        TestMove.whole(TestMove.whole(shop, NEW), OLD);

        assertThat(rowsOf(OLD, shop.id())).isEqualTo(before);
        assertThat(before.byTable().get("cash_entries")).hasSize(2);
    }
}
