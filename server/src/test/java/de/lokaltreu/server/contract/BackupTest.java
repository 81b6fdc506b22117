package de.lokaltreu.server.contract;

import static de.lokaltreu.server.schema.Tables.ACCOUNTS;
import static de.lokaltreu.server.schema.Tables.AUDIT_ENTRIES;
import static de.lokaltreu.server.schema.Tables.MEMBERS;
import static de.lokaltreu.server.schema.Tables.TENANTS;
import static org.assertj.core.api.Assertions.assertThat;

import de.lokaltreu.api.accounts.AccountRoutes;
import de.lokaltreu.api.audit.AuditRoutes;
import de.lokaltreu.api.audit.SealReport;
import de.lokaltreu.api.devices.DeviceRoutes;
import de.lokaltreu.api.local.DataFolder;
import de.lokaltreu.api.members.MemberRoutes;
import de.lokaltreu.api.privacy.AccountErasure;
import de.lokaltreu.api.privacy.PrivacyRoutes;
import de.lokaltreu.api.stamps.CardPrivacyRoutes;
import de.lokaltreu.api.stamps.CardRoutes;
import de.lokaltreu.api.stamps.Claim;
import de.lokaltreu.api.stamps.ReportQuery;
import de.lokaltreu.api.stamps.ReportRoutes;
import de.lokaltreu.api.stamps.ReportRow;
import de.lokaltreu.api.stamps.StampCode;
import de.lokaltreu.api.stamps.StampError;
import de.lokaltreu.api.stamps.StampRoutes;
import de.lokaltreu.api.wire.CoreError;
import de.lokaltreu.server.kernel.db.DatabaseAddress;
import de.lokaltreu.server.operations.backup.BackupFile;
import de.lokaltreu.server.operations.backup.BackupManifest;
import de.lokaltreu.server.operations.backup.BackupPlan;
import de.lokaltreu.server.operations.backup.FolderFileStore;
import de.lokaltreu.server.operations.backup.WriteBackup;
import de.lokaltreu.server.platform.audit.SealFolder;
import de.lokaltreu.server.testing.CommandRun;
import de.lokaltreu.server.testing.Race;
import de.lokaltreu.server.testing.Request;
import de.lokaltreu.server.testing.Site;
import de.lokaltreu.server.testing.TestCommunity;
import de.lokaltreu.server.testing.TestCustomer;
import de.lokaltreu.server.testing.TestDevice;
import de.lokaltreu.server.testing.TestMember;
import de.lokaltreu.server.testing.TestPictures;
import de.lokaltreu.server.testing.TestPostgres;
import de.lokaltreu.server.testing.TestServer;
import de.lokaltreu.server.testing.TestShop;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicBoolean;
import org.flywaydb.core.Flyway;
import org.jooq.impl.DSL;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Through the commands, and against every table there is. */
class BackupTest {
    private static final String PASSPHRASE = "Fünf Föhne föhnen früh";
    /** A table that is added here loses its rows in a restore. */
    private static final Set<String> LEFT_OUT = Set.of(
            "club_scans",
            "sessions",
            "refresh_tokens",
            "password_resets",
            "email_confirmations",
            "setup_tokens",
            "idempotency_records",
            "device_links",
            "stamp_codes",
            "reward_codes",
            "outgoing_mails",
            "push_subscriptions",
            "outgoing_pushes",
            "arrival_tickets",
            "wallet_changes",
            "text_message_counts",
            "club_phone_codes",
            "club_fleeting_contents",
            "club_drafts",
            "scheduled_tasks",
            "program_heartbeats",
            "acme_challenges",
            "test_stamps",
            "backup_requests",
            "backup_results",
            "flyway_schema_history");

    @AutoClose
    final TestServer server = atTheShopsAddress();

    @TempDir
    Path scratch;

    private final BusyShop shop = BusyShop.on(server);
    private final TestShop owner = shop.owner();
    private String passphrase = PASSPHRASE;
    private CommandRun last;

    private static TestServer atTheShopsAddress() {
        return TestServer.start(options -> options.publicUrl("https://karte.example"));
    }

    private int run(TestServer on, String command, Path file) {
        last = CommandRun.of(
                Map.of("LOKALTREU_BACKUP_PASSPHRASE", passphrase),
                null,
                command,
                file,
                "--data",
                on.folder().path(),
                "--database-url",
                on.databaseUrl());
        return last.exitCode();
    }

    private Path backup() {
        Path file = scratch.resolve("Sicherung " + UUID.randomUUID());
        assertThat(run(server, "backup", file)).as(() -> last.errors()).isZero();
        return file;
    }

    private void restore(TestServer into, Path file) {
        into.whileSwitchedOff(() ->
                assertThat(run(into, "restore", file)).as(() -> last.errors()).isZero());
    }

    private static List<String> indexesAndKeys(TestServer of) {
        return of.sql().fetch("""
                SELECT indexdef FROM pg_indexes WHERE schemaname = 'public'
                UNION SELECT conname || pg_get_constraintdef(oid) FROM pg_constraint WHERE contype = 'f' ORDER BY 1
                """).getValues(0, String.class);
    }

    /** Without what the restore itself reports. */
    private static Map<String, List<String>> content(TestServer of) {
        of.finishTasks();
        Map<String, List<String>> content = new Tables(of.sql()).content();
        content.keySet().removeAll(LEFT_OUT);
        content.replaceAll((table, rows) -> rows.stream()
                .filter(row -> !row.toLowerCase(Locale.ROOT).matches(".*backup.restored.*"))
                .toList());
        return content;
    }

    @Test
    void anotherMachineGetsEveryTableAndTheOldCookieKioskAndSealWorkThere() throws Exception {
        shop.addClubAndTeam(server, shop.addCommunity(server));
        server.withStoredName(owner, "Tab\tZeile\n\\. \\N 💇");
        StampCode open = owner.stampCode(1);
        Path file = backup();
        assertThat(last.output()).contains("100 %");
        assertThat(BackupFile.check(file, PASSPHRASE).manifest().tables().stream()
                        .map(BackupManifest.TableDump::name))
                .containsExactlyInAnyOrderElementsOf(content(server).keySet());

        try (TestServer other = atTheShopsAddress()) {
            restore(other, file);
            assertThat(other.fingerprint()).isEqualTo(server.fingerprint());

            assertThat(content(other)).isEqualTo(content(server));
            assertThat(indexesAndKeys(other)).containsExactlyElementsOf(indexesAndKeys(server));
            Site site = other.site();
            assertThat(site.send(owner.sign(Request.to(AccountRoutes.ME))).error())
                    .isEqualTo(CoreError.SESSION_EXPIRED);
            assertThat(site.customer().tryClaim(open.qrToken()).error()).isEqualTo(CoreError.TOKEN_INVALID);
            StampCode code =
                    site.send(shop.device().sign(Request.to(StampRoutes.ISSUE))).answerOf(StampRoutes.ISSUE);
            assertThat(site.send(shop.customer().sign(Request.to(StampRoutes.CLAIM, new Claim(code.qrToken(), null))))
                            .answerOf(StampRoutes.CLAIM)
                            .cardState())
                    .isEqualTo(shop.customer().claim(open).cardState());
            other.runJob("seal");
            TestShop there = site.signIn(owner.email(), TestShop.PASSWORD);
            assertThat(there.alerts().get(0).kind()).isEqualTo("BACKUP_RESTORED");
            assertThat(there.call(AuditRoutes.CHECK_SEAL))
                    .extracting(SealReport::findings, SealReport::keyFingerprint)
                    .containsExactly(
                            List.of(), owner.call(AuditRoutes.CHECK_SEAL).keyFingerprint());
        }
    }

    @Test
    void membersWhoHaveLeftOrErasedTheirAccountDoNotComeBackWithARestore() {
        TestMember left = shop.addCommunity(server);
        var community = new TestCommunity(server, owner);
        TestMember erased = community.newcomer("Gelöscht");
        TestMember returned = community.newcomer("Wieder da");
        Path file = backup();
        left.call(MemberRoutes.LEAVE);
        erased.call(PrivacyRoutes.ERASE_ACCOUNT, new AccountErasure(TestMember.PASSWORD));
        returned.call(MemberRoutes.LEAVE);
        community.join(owner.invite().code(), returned.email(), "Wieder da");

        restore(server, file);

        assertThat(server.sql().fetchValues(MEMBERS.ID))
                .containsExactlyInAnyOrder(owner.accountId(), returned.accountId());
        assertThat(server.sql().fetchValues(ACCOUNTS.EMAIL))
                .contains(left.email())
                .doesNotContain(erased.email());
    }

    @Test
    void aBackupUnderLoadIsOneMoment() {
        TestShop busy = server.shop().withCampaign(50, "Viel");
        var done = new AtomicBoolean();
        Path file = Race.of(4, runner -> {
                    if (runner == 0) {
                        try {
                            return backup();
                        } finally {
                            done.set(true);
                        }
                    }
                    while (!done.get()) {
                        busy.customerWith(1);
                    }
                    return null;
                })
                .get(0);

        restore(server, file);

        busy.signInAgain();
        int stamps = busy.call(ReportRoutes.STAMPS, new ReportQuery(null, null, null)).items().stream()
                .mapToInt(ReportRow::stamps)
                .sum();
        assertThat(stamps)
                .isPositive()
                .isEqualTo(busy.call(ReportRoutes.TOTALS).cards())
                .isEqualTo(server.sql()
                        .fetchCount(
                                AUDIT_ENTRIES,
                                AUDIT_ENTRIES.TENANT_ID.eq(busy.id()),
                                AUDIT_ENTRIES.ACTION.eq("stamp.claimed")));
    }

    @Test
    void whatWasErasedOrLockedSinceDoesNotComeBackHoweverOftenAndTheReplacedDataIsKept() {
        TestCustomer mergedLater = owner.customerWith(1);
        TestCustomer staying = owner.customerWith(1);
        TestDevice erased = owner.pairDevice("Annas Tablet");
        TestShop closing = server.shop();
        Path file = backup();
        mergedLater.recover(shop.customer().recoveryCode());
        shop.customer().call(CardPrivacyRoutes.ERASE_OWN);
        staying.claim(owner.stampCode(1));
        owner.callOn(shop.device().id(), DeviceRoutes.BLOCK);
        owner.callOn(erased.id(), PrivacyRoutes.ERASE_DEVICE);
        closing.call(PrivacyRoutes.ERASE_ACCOUNT, new AccountErasure(TestShop.PASSWORD));

        restore(server, file);
        Path replaced = Path.of(last.output().lines().findFirst().orElseThrow().replaceFirst(".*?: ", ""));
        restore(server, file);

        assertThat(staying.state().currentStamps()).isOne();
        assertThat(mergedLater.refusal(CardRoutes.CURRENT)).isEqualTo(StampError.CARD_REQUIRED);
        assertThat(shop.device().refusal(DeviceRoutes.CURRENT)).isEqualTo(CoreError.DEVICE_BLOCKED);
        assertThat(content(server).toString()).doesNotContain("Annas", closing.email());
        restore(server, replaced);
        assertThat(staying.state().currentStamps()).isEqualTo(2);
    }

    private void assertRefused(byte[] file, String why) throws IOException {
        assertThat(run(server, "restore", Files.write(scratch.resolve("Datei"), file)))
                .isOne();
        assertThat(last.errors()).hasLineCount(1).contains(why);
    }

    @Test
    void aFileThatIsWrongInAnyWayChangesNothingAndSaysWhy() throws IOException {
        Path file = backup();
        byte[] whole = Files.readAllBytes(file);
        owner.customerWith(1);
        var before = content(server);
        assertThat(run(server, "restore", file)).isOne();
        assertThat(last.errors()).contains("Server");

        for (int length : List.of(40, whole.length - 1, whole.length + 1)) {
            assertRefused(Arrays.copyOf(whole, length), "beschädigt");
        }
        for (int place : List.of(16, 20, 40, 70, whole.length - 1)) {
            byte[] flipped = whole.clone();
            flipped[place] ^= 1;
            assertRefused(flipped, "beschädigt");
        }
        assertRefused(new byte[0], "keine Sicherung");
        assertRefused(TestPictures.png(9, 9), "keine Sicherung");
        passphrase = "eine andere Passphrase";
        assertRefused(whole, "Passphrase passt nicht");
        assertThat(content(server)).isEqualTo(before);
    }

    @Test
    @Tag("slow")
    void aBundledDatabaseThatNoLongerStartsIsSetAsideAndReplaced() throws IOException {
        Path file = backup();
        Path data = Files.createDirectories(scratch.resolve("Daten/postgres/data"));
        Files.writeString(data.resolve("PG_VERSION"), "18");
        Files.writeString(data.resolveSibling("password"), "von früher");
        Path folder = scratch.resolve("Daten");

        CommandRun restore = CommandRun.of(
                Map.of("LOKALTREU_BACKUP_PASSPHRASE", passphrase), null, "restore", file, "--data", folder);

        assertThat(restore.exitCode()).as(restore::errors).isZero();
        assertThat(folder.resolve(new FolderFileStore(folder)
                                .names("postgres-damaged-")
                                .get(0))
                        .resolve("password"))
                .hasContent("von früher");
        assertThat(CommandRun.of(Map.of(), null, "tenants", "--data", folder).output())
                .contains(owner.email());
    }

    @Test
    void aRestoreThatDiedHalfwayIsUndoneAtTheNextStart() {
        var before = content(server);
        server.sql()
                .execute(
                        "ALTER SCHEMA public RENAME TO before_restore; CREATE SCHEMA public; CREATE TABLE half (id int)");

        server.whileSwitchedOff(() -> {});

        assertThat(content(server)).isEqualTo(before);
        assertThat(shop.customer().refusal(CardRoutes.CURRENT)).isNull();
    }

    @Test
    void aRestoreThatFailsHalfwayLeavesThePresentData() {
        server.sql().execute("ALTER TABLE rewards ADD COLUMN homemade int");
        Path file = backup();
        var before = content(server);

        server.whileSwitchedOff(() -> assertThat(run(server, "restore", file)).isOne());

        assertThat(content(server)).isEqualTo(before);
    }

    @Test
    void anUpgradeBacksUpFirstAndThatOlderBackupIsMigratedWhenRestored() throws IOException {
        DatabaseAddress earlier = TestPostgres.newDatabase();
        Flyway.configure()
                .dataSource(earlier.jdbcUrl(), earlier.user(), earlier.password())
                .target("9")
                .load()
                .migrate();
        try (var sql = DSL.using(earlier.jdbcUrl(), earlier.user(), earlier.password())) {
            sql.execute(
                    "INSERT INTO tenants VALUES (gen_random_uuid(), 'Salon Gestern', '#336699', null, 'Europe/Berlin', '{}', 'plus', now())");
        }
        Path data = scratch.resolve("Daten");

        CommandRun upgrade =
                CommandRun.of(Map.of(), null, "keys", "--data", data, "--database-url", TestPostgres.urlOf(earlier));

        assertThat(upgrade.exitCode()).as(upgrade::errors).isZero();
        Path older =
                data.resolve(new FolderFileStore(data).names("before-upgrade-").get(0));
        passphrase = BackupPlan.inOrNew(new DataFolder(data)).passphrase();
        restore(server, older);
        assertThat(last.output()).contains("100 %");
        assertThat(server.sql().fetchValues(TENANTS.NAME)).containsExactly("Salon Gestern");
        assertThat(server.shop().customerWith(1).state().currentStamps()).isOne();
    }

    @Test
    void aSheetsPassphraseOpensABackupThatWasMadeWithAnotherSpellingOfIt() throws Exception {
        passphrase = "abcd efgh jkmn pqrs tvwx 0123";

        assertThat(BackupFile.check(backup(), "ABCD-EFGH-JKMN-PQRS-TVWX-0123")
                        .manifest()
                        .tables())
                .isNotEmpty();
    }

    @Test
    void aBackupOfANewerSchemaIsRefused() throws IOException {
        server.sql()
                .execute(
                        "INSERT INTO flyway_schema_history VALUES (999, '999', 'later', 'SQL', 'V999__later.sql', 1, 'x', now(), 1, true)");
        Path newer = scratch.resolve("neu");
        new WriteBackup(server.sql(), new SealFolder(server.folder()), server.clock())
                .to(newer, PASSPHRASE, percent -> {});
        server.sql().execute("DELETE FROM flyway_schema_history WHERE version = '999'");

        server.whileSwitchedOff(() -> assertThat(run(server, "restore", newer)).isOne());

        assertThat(last.errors()).contains("neueren Version");
    }
}
