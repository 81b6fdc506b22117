package de.lokaltreu.server.operations.restore;

import static de.lokaltreu.server.schema.Tables.ACCOUNTS;
import static de.lokaltreu.server.schema.Tables.BACKUP_REQUESTS;
import static de.lokaltreu.server.schema.Tables.CARDS;
import static de.lokaltreu.server.schema.Tables.DEVICES;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicContainer.dynamicContainer;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import de.lokaltreu.api.accounts.AccountRoutes;
import de.lokaltreu.api.accounts.CredentialRoutes;
import de.lokaltreu.api.accounts.Credentials;
import de.lokaltreu.api.accounts.PasswordChange;
import de.lokaltreu.api.accounts.Role;
import de.lokaltreu.api.community.Lifting;
import de.lokaltreu.api.community.Rank;
import de.lokaltreu.api.community.RankChange;
import de.lokaltreu.api.community.StandingRoutes;
import de.lokaltreu.api.members.MemberRoutes;
import de.lokaltreu.api.tenants.AreaName;
import de.lokaltreu.server.operations.backup.BackupFile;
import de.lokaltreu.server.operations.backup.BackupManifest;
import de.lokaltreu.server.platform.restore.BackupRequests;
import de.lokaltreu.server.testing.CommandRun;
import de.lokaltreu.server.testing.TestClub;
import de.lokaltreu.server.testing.TestCommunity;
import de.lokaltreu.server.testing.TestCustomer;
import de.lokaltreu.server.testing.TestDevice;
import de.lokaltreu.server.testing.TestMember;
import de.lokaltreu.server.testing.TestServer;
import de.lokaltreu.server.testing.TestShop;
import de.lokaltreu.server.testing.TestTeam;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jooq.Table;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** A restore gives back nothing that was withdrawn or spent since the backup. All goes through the API and the commands. */
class RestoreOverExistingDataTest {

    private static final Map<String, String> PASSPHRASE =
            Map.of("LOKALTREU_BACKUP_PASSPHRASE", "Fünf Föhne föhnen früh");

    @AutoClose
    final TestServer server = TestServer.start();

    @TempDir
    Path scratch;

    /** A restore takes seconds, so all scenarios share each one. */
    @TestFactory
    List<DynamicNode> whatWasWithdrawnStaysWithdrawn() {
        // The commands go by the real clock, which is later. The scenarios stay within one night of the clubs.
        server.clock().set(TestClub.at(LocalDate.now(TestClub.BERLIN).minusDays(2) + "T20:00"));
        List<Scenario> scenarios = Stream.of(
                        new PlatformScenarios(server).all(),
                        new StampScenarios(server).all(),
                        new CommunityScenarios(server).all(),
                        new ClubScenarios(server).all(),
                        new CashboxScenarios(server).all())
                .flatMap(List::stream)
                .toList();
        TestShop witness = server.shop();
        TestCustomer customer = witness.customerWith(1);
        Path older = backUp(server);
        customer.claim(witness.stampCode(1));
        Path newer = backUp(server);
        server.inside().tasks().assign(BackupRequests.BACK_UP, all -> {});

        return List.of(
                dynamicContainer("withdrawing", scenarios.stream().map(this::withdrawal)),
                afterRestoring("the older backup", older, customer, 1, scenarios.stream()),
                afterRestoring("it a second time", older, customer, 1, scenarios.stream()),
                afterRestoring(
                        "the newer one", newer, customer, 2, scenarios.stream().filter(Scenario::logged)));
    }

    private DynamicTest withdrawal(Scenario scenario) {
        return dynamicTest(scenario.name(), () -> {
            server.sql().deleteFrom(BACKUP_REQUESTS).execute();
            scenario.withdraw().run();
            assertThat(server.sql().fetchExists(BACKUP_REQUESTS))
                    .as("a backup is asked for")
                    .isEqualTo(scenario.backedUpAtOnce());
            scenario.check().run();
        });
    }

    private DynamicNode afterRestoring(
            String what, Path backup, TestCustomer witness, int stampsInBackup, Stream<Scenario> scenarios) {
        DynamicTest restoring = dynamicTest("all else is as in the backup", () -> {
            restore(server, backup);
            assertThat(witness.state().currentStamps()).isEqualTo(stampsInBackup);
        });
        return dynamicContainer(
                "after restoring " + what,
                Stream.concat(
                        Stream.of(restoring), scenarios.map(each -> dynamicTest(each.name(), each.check()::run))));
    }

    @Test
    void aPcThatWasOutOfUseOverrulesNothingInANewerBackupAndKeepsOnlyWhatWasWithdrawnOnIt() {
        TestCommunity community = TestCommunity.on(server);
        TestShop owner = community.owner();
        TestMember promoted = community.newcomer("Befördert");
        TestMember pardoned = community.newcomer("Begnadigt");
        TestMember renewed = community.newcomer("Neues Passwort");
        TestMember demoted = community.member("Auf dem alten PC herabgestuft", Rank.MODERATOR);
        community.suspend(pardoned, "Ein Irrtum");
        Path first = backUp(server);
        community.setRank(promoted, Rank.ADMIN);
        owner.callOn(pardoned.accountId(), StandingRoutes.LIFT, new Lifting(null));
        renewed.call(CredentialRoutes.CHANGE_PASSWORD, new PasswordChange(TestMember.PASSWORD, "ein neues Passwort"));
        Path latest = backUp(server);

        try (TestServer oldPc = TestServer.start()) {
            assertThat(restore(oldPc, first)).doesNotContain("gelten weiter").contains("Passwörter von damals");
            oldPc.site()
                    .signIn(owner.email(), TestMember.PASSWORD)
                    .callOn(demoted.accountId(), StandingRoutes.CHANGE_RANK, new RankChange(Rank.VERIFIED));
            assertThat(restore(oldPc, latest)).contains("gelten weiter").doesNotContain("Passwörter von damals");

            Function<TestMember, TestShop> there = member -> oldPc.site().signIn(member.email(), TestMember.PASSWORD);
            assertThat(there.apply(promoted).call(MemberRoutes.ME).role()).isEqualTo(Role.ADMIN);
            assertThat(there.apply(pardoned).call(MemberRoutes.ME).suspended()).isFalse();
            assertThat(there.apply(demoted).standing().rank()).isEqualTo(Rank.VERIFIED);
            assertThat(oldPc.customer()
                            .refusal(AccountRoutes.LOGIN, new Credentials(renewed.email(), "ein neues Passwort")))
                    .isNull();
        }
    }

    @Test
    void rowsThatWereLostAndNotErasedComeBack() {
        TestShop shop = server.shop().withAreas(AreaName.STAMPS, AreaName.CASHBOX);
        TestCustomer customer = shop.customerWith(3);
        TestDevice device = shop.pairDevice("Tresen");
        TestMember member = new TestTeam(server, shop).member("Verloren");
        Path backup = backUp(server);
        server.sql().deleteFrom(CARDS).execute();
        server.sql().deleteFrom(DEVICES).execute();
        server.sql()
                .deleteFrom(ACCOUNTS)
                .where(ACCOUNTS.ID.eq(member.accountId()))
                .execute();

        restore(server, backup);

        assertThat(customer.claim(device.stampCode()).cardState().currentStamps())
                .isEqualTo(4);
        assertThat(member.call(MemberRoutes.ME).role()).isEqualTo(Role.MEMBER);
    }

    @Test
    void everyTableOfABackupHasOneDecision() throws Exception {
        List<String> decided = new CarryOver(
                        server.database(), server.inside().components().areas())
                .rules().stream()
                        .flatMap(rules -> Stream.concat(rules.carriedOver().stream(), rules.asInBackup().stream()))
                        .map(Table::getName)
                        .toList();

        assertThat(BackupFile.check(backUp(server), PASSPHRASE.get("LOKALTREU_BACKUP_PASSPHRASE"))
                        .manifest()
                        .tables())
                .extracting(BackupManifest.TableDump::name)
                .containsExactlyInAnyOrderElementsOf(decided);
    }

    private Path backUp(TestServer of) {
        Path file = scratch.resolve(UUID.randomUUID() + ".ltbackup");
        run(of, "backup", file);
        return file;
    }

    /** Returns what the command says. Everyone signs in again, as their tokens have run out by then. */
    private static String restore(TestServer into, Path file) {
        var said = new StringBuilder();
        into.whileSwitchedOff(() -> said.append(run(into, "restore", file)));
        into.clock().advance(Duration.ofMinutes(15));
        return said.toString();
    }

    private static String run(TestServer on, String command, Path file) {
        CommandRun run = CommandRun.of(
                PASSPHRASE, null, command, file, "--data", on.folder().path(), "--database-url", on.databaseUrl());
        assertThat(run.exitCode()).as(run::errors).isZero();
        return run.output();
    }
}
