package de.lokaltreu.server.kernel.db;

import static de.lokaltreu.server.schema.Tables.CARDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import de.lokaltreu.server.testing.TestCustomer;
import de.lokaltreu.server.testing.TestServer;
import de.lokaltreu.server.testing.TestShop;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jooq.impl.DSL;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MigrationsTest {
    /** Migrations up to this one came with the first release, so no earlier server ever runs beside them. */
    private static final int FIRST_RELEASE = 16;

    private static final Pattern BREAKS_A_RUNNING_SERVER = Pattern.compile(
            "(?i)\\b(DROP\\s+(TABLE|COLUMN|FUNCTION|PROCEDURE)|RENAME|SET\\s+NOT\\s+NULL|ALTER\\s+(COLUMN\\s+)?\\w+\\s+(SET\\s+DATA\\s+)?TYPE|ADD\\s+(COLUMN\\s+)?(?![^,;]*DEFAULT)[^,;]*NOT\\s+NULL)\\b");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ALTER TABLE cards DROP COLUMN stamps;                        | true
            ALTER TABLE cards RENAME stamps TO points;                   | true
            ALTER TABLE cards ALTER stamps TYPE bigint;                  | true
            ALTER TABLE cards ADD COLUMN colour text NOT NULL;           | true
            ALTER TABLE cards ADD colour text NOT NULL DEFAULT 'red';    | false
            CREATE TABLE notes (text text NOT NULL);                     | false
            """)
    void theRuleKnowsWhatBreaksTheReleaseBefore(String statement, boolean breaks) {
        assertThat(BREAKS_A_RUNNING_SERVER.matcher(statement).find()).isEqualTo(breaks);
    }

    @Test
    void theNumberThatSparesAStartItsMigrationsIsThatOfTheLast() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("src/main/resources/db/migration"))) {
            assertThat(files.map(MigrationsTest::numberOf).max(Integer::compare))
                    .contains(Migrations.CURRENT);
        }
    }

    private static int numberOf(Path file) {
        return Integer.parseInt(file.getFileName().toString().replaceFirst("V(\\d+)__.*", "$1"));
    }

    @Test
    void laterMigrationsOnlyAdd() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("src/main/resources/db/migration"))) {
            List<Path> all = files.toList();
            assertThat(all).hasSizeGreaterThanOrEqualTo(FIRST_RELEASE);
            for (Path file : all) {
                if (numberOf(file) > FIRST_RELEASE) {
                    assertThat(Files.readString(file).replaceAll("--.*", ""))
                            .as("%s", file)
                            .doesNotContainPattern(BREAKS_A_RUNNING_SERVER);
                }
            }
        }
    }

    @Test
    void aServerGoesOnStampingWhileTheNextReleaseMigratesPastALongReader(@TempDir Path next)
            throws IOException, SQLException {
        Files.writeString(
                next.resolve("V999__next.sql"),
                "ALTER TABLE tenants ADD motto text; ALTER TABLE cards ADD colour text NOT NULL DEFAULT 'red';");
        try (TestServer running = TestServer.start();
                Connection report = running.database().forScheduler().getConnection()) {
            TestShop shop = running.shop().withCampaign(50, "Viel");
            TestCustomer regular = shop.customerWith(1);
            report.setAutoCommit(false);
            DSL.using(report).fetchCount(CARDS);

            CompletableFuture<Void> upgrade = CompletableFuture.runAsync(
                    () -> new Migrations(running.database().forScheduler(), "db/migration", "filesystem:" + next)
                            .upTo(Migrations.LATEST, () -> {}));
            await().pollInterval(Duration.ofMillis(20))
                    .until(() -> running.sql()
                            .fetchExists(
                                    DSL.table("pg_locks"),
                                    DSL.condition("NOT granted AND relation = 'cards'::regclass")));
            regular.claim(shop.stampCode(1));
            assertThat(upgrade).isNotDone();

            report.rollback();
            upgrade.join();
            assertThat(regular.claim(shop.stampCode(1)).cardState().currentStamps())
                    .isEqualTo(3);
            assertThat(shop.customerWith(1).card().shop().name()).isEqualTo("Salon Sonne");
        }
    }
}
