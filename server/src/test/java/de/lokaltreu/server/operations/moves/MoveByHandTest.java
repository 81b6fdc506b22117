package de.lokaltreu.server.operations.moves;

import static org.assertj.core.api.Assertions.assertThat;

import de.lokaltreu.api.accounts.PasswordCheck;
import de.lokaltreu.api.audit.AuditRoutes;
import de.lokaltreu.api.moves.CopyRoutes;
import de.lokaltreu.api.plans.PlanName;
import de.lokaltreu.api.plans.PlanRoutes;
import de.lokaltreu.api.stamps.CardReference;
import de.lokaltreu.api.stamps.CardState;
import de.lokaltreu.api.tenants.TenantRoutes;
import de.lokaltreu.api.wire.CoreError;
import de.lokaltreu.server.testing.CommandRun;
import de.lokaltreu.server.testing.Reply;
import de.lokaltreu.server.testing.Request;
import de.lokaltreu.server.testing.TestMove;
import de.lokaltreu.server.testing.TestPdf;
import de.lokaltreu.server.testing.TestServer;
import de.lokaltreu.server.testing.TestShop;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MoveByHandTest {

    private static final String PASSPHRASE = "ein Satz für den Umzug";

    @AutoClose
    static final TestServer OLD = TestServer.start();

    @AutoClose
    static final TestServer NEW = TestServer.start();

    @TempDir
    Path folder;

    private static CommandRun run(TestServer server, String passphrase, Object... words) {
        Stream<Object> storage = Stream.of("--data", server.folder().path(), "--database-url", server.databaseUrl());
        return CommandRun.of(
                Map.of("LOKALTREU_BACKUP_PASSPHRASE", passphrase),
                null,
                Stream.concat(Stream.of(words), storage).toArray());
    }

    private static void succeed(TestServer server, Object... words) {
        CommandRun run = run(server, PASSPHRASE, words);
        assertThat(run.exitCode()).as(run.errors()).isZero();
    }

    @Test
    void theOperatorMovesAShopAndBringsItBack() {
        TestShop shop = OLD.shop();
        CardReference card = shop.paperCardWith(2);
        Path file = folder.resolve("salon.ltshop");

        succeed(OLD, "tenants", "export", shop.id(), file, "--moved-to", NEW.url());
        assertThat(shop.refusal(TenantRoutes.CURRENT)).isEqualTo(CoreError.TENANT_MOVED);
        assertThat(run(OLD, PASSPHRASE, "tenants").output()).containsPattern(shop.id() + ".*moved");
        assertThat(run(NEW, "die falsche Passphrase", "tenants", "import", file).errors())
                .contains("Passphrase passt nicht");
        succeed(NEW, "tenants", "import", file, "--plan", "plus");

        TestShop there = NEW.site().signIn(shop.email(), TestShop.PASSWORD);
        assertThat(there.call(PlanRoutes.CURRENT).plan()).isEqualTo(PlanName.PLUS);
        there.stamp(card, 1);
        CommandRun again = run(NEW, PASSPHRASE, "tenants", "import", file);
        assertThat(again.exitCode()).isEqualTo(1);
        assertThat(again.errors()).contains("gibt es auf diesem Server schon").hasLineCount(1);

        succeed(NEW, "tenants", "export", shop.id(), file, "--moved-to", OLD.url());
        succeed(OLD, "tenants", "import", file);
        assertThat(shop.stateOf(card).currentStamps()).isEqualTo(3);
        assertThat(shop.call(AuditRoutes.CHECK_SEAL).findings()).isEmpty();
    }

    /** Owners keep such files, so a migration that changes a moving table has to convert them too. */
    @Test
    void aFileOfSchema26StillOpens() {
        succeed(NEW, "tenants", "import", "src/test/resources/tenant-files/schema-26.ltshop");

        TestShop shop = NEW.site().signIn("inhaberin-fdd65ba5@salon.example", TestShop.PASSWORD);
        assertThat(shop.stateOf(CardReference.byCode("KU3B0WED7S6PAS8FBHBRBM7SWSRS")))
                .isEqualTo(new CardState(2, 5, 1));
        assertThat(shop.devices()).hasSize(1);
        assertThat(shop.call(AuditRoutes.CHECK_SEAL).findings()).isEmpty();
    }

    @Test
    void withoutANewAddressOrAWritableFileTheShopStaysOpen() {
        TestShop shop = OLD.shop();

        assertThat(run(OLD, PASSPHRASE, "tenants", "export", shop.id(), folder.resolve("kopie"))
                        .output())
                .contains("läuft hier weiter");
        assertThat(run(
                                OLD,
                                PASSPHRASE,
                                "tenants",
                                "export",
                                shop.id(),
                                folder.resolve("fehlt/datei"),
                                "--moved-to",
                                NEW.url())
                        .exitCode())
                .isEqualTo(1);

        assertThat(shop.refusal(TenantRoutes.CURRENT)).isNull();
    }

    @Test
    void anOwnersCopyOpensWithThePassphraseOnHerSheetHoweverSheTypesIt() throws IOException {
        TestShop shop = OLD.shop();
        CardReference card = shop.paperCardWith(4);
        Path copy = Files.write(
                folder.resolve("kopie.ltshop"), shop.call(CopyRoutes.FILE).bytes());
        assertThat(shop.refusal(CopyRoutes.SHEET, new PasswordCheck("falsch"))).isEqualTo(CoreError.WRONG_PASSWORD);
        assertThat(shop.call(CopyRoutes.STATUS).sheetPrinted()).isFalse();

        Matcher printed = Pattern.compile("(\\w{4}-){5}\\w{4}")
                .matcher(new TestPdf(shop.call(CopyRoutes.SHEET, new PasswordCheck(TestShop.PASSWORD))).text());

        assertThat(printed.find()).isTrue();
        assertThat(shop.call(CopyRoutes.STATUS).sheetPrinted()).isTrue();
        assertThat(run(NEW, printed.group().toLowerCase(Locale.ROOT).replace("-", " "), "restore", copy)
                        .errors())
                .isEmpty();
        assertThat(NEW.site()
                        .signIn(shop.email(), TestShop.PASSWORD)
                        .stateOf(card)
                        .currentStamps())
                .isEqualTo(4);
    }

    @Test
    void aRestoreKeepsAMovedShopMovedAndAReturnedOneOpen() {
        try (TestServer pc = TestServer.start()) {
            TestShop shop = pc.shop();
            Path before = folder.resolve("vorher.ltbackup");
            Path away = folder.resolve("weg.ltbackup");
            succeed(pc, "backup", before);
            TestShop there = TestMove.whole(shop, NEW);
            succeed(pc, "backup", away);

            pc.whileSwitchedOff(() -> succeed(pc, "restore", before));
            Reply pointer = pc.site().signIn(shop.email(), TestShop.PASSWORD).send(Request.to(TenantRoutes.CURRENT));
            assertThat(pointer.json().at("/moved_to/url").asString())
                    .isEqualTo(NEW.url().toString());

            pc.clock().advance(Duration.ofSeconds(5));
            TestMove.whole(there, pc);
            pc.whileSwitchedOff(() -> succeed(pc, "restore", away));
            assertThat(pc.site().signIn(shop.email(), TestShop.PASSWORD).refusal(TenantRoutes.CURRENT))
                    .isNull();
        }
    }
}
