package de.lokaltreu.acceptance.drills;

import static org.assertj.core.api.Assertions.assertThat;

import de.lokaltreu.api.audit.AuditRoutes;
import de.lokaltreu.api.moves.CopyRoutes;
import de.lokaltreu.api.moves.MoveRoutes;
import de.lokaltreu.api.moves.MoveTotals;
import de.lokaltreu.server.testing.Site;
import de.lokaltreu.server.testing.TestServer;
import de.lokaltreu.server.testing.TestShop;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.jooq.impl.DSL;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** How long a counter stands still while a large shop moves, with both servers in the shipped heap. */
@Tag("slow")
class MoveMeasurementsTest {

    /** Ten stamps to a card, over 170 days, each with the two audit entries of a scanned code. */
    private static final String HISTORY = """
            INSERT INTO cards (id, tenant_id, stamps, stamps_required, reward_label, created_at, last_stamp_at)
              SELECT gen_random_uuid(), {0}, 0, 10, 'Ein Haarschnitt gratis', now() - interval '170 days', now() FROM generate_series(1, {1} / 10);
            INSERT INTO card_cookies (secret_hash, tenant_id, card_id) SELECT sha256(uuid_send(gen_random_uuid())), {0}, id FROM cards;
            INSERT INTO card_codes (tenant_id, number, code, card_id, redeems)
              SELECT {0}, row_number() OVER (), upper(left(md5(id::text), 28)), id, true FROM cards;
            INSERT INTO rewards (id, tenant_id, card_id, label, price, earned_at) SELECT gen_random_uuid(), {0}, id, reward_label, 10, now() FROM cards;
            INSERT INTO card_entries (id, tenant_id, at, card_id, reason, stamps, device_id, visitor)
              SELECT gen_random_uuid(), {0}, date_trunc('milliseconds', now() - random() * interval '170 days'), id, 'visit', 1, {0}, 'returning'
              FROM cards, generate_series(1, 10);
            INSERT INTO audit_entries (tenant_id, at, id, actor_type, actor_id, action, target_id, result, address, user_agent, jti, details, number)
              SELECT {0}, at, gen_random_uuid(), 'card', card_id, action, device_id, 'ok', '192.168.178.' || (random() * 250)::int,
                'Mozilla/5.0 (iPhone; CPU iPhone OS 18_5 like Mac OS X) AppleWebKit/605.1.15 (KHTML, like Gecko) Version/18.5 Mobile/15E148 Safari/604.1',
                id, json_build_array(json_build_object('name', 'stamps', 'value', 1))::text, nextval('audit_numbers')
              FROM (SELECT * FROM card_entries, unnest(ARRAY['stamp.token.issued', 'stamp.claimed']) action ORDER BY at) entries;
            ANALYZE
            """;

    @TempDir
    Path scratch;

    @ParameterizedTest
    @ValueSource(ints = {100_000, 1_000_000})
    void aLargeShopMovesWhole(int stamps) throws IOException {
        try (var pc = new MoveHost();
                var service = new MoveHost()) {
            String email = fill(pc, stamps);
            Site from = pc.start();
            Site to = service.start();
            TestShop shop = from.signIn(email, TestShop.PASSWORD);
            int bytes = shop.call(CopyRoutes.FILE).bytes().length;

            var counter = new BusyCounter(shop, from);
            try (counter) {
                counter.awaitMoreStamps();
                MoveHost.move(shop, from, from.url(), to.url(), scratch);
                counter.awaitMoreStamps();
            }

            TestShop there = to.signIn(email, TestShop.PASSWORD);
            assertThat(there.call(MoveRoutes.PREVIEW).totals().totals())
                    .contains(new MoveTotals.Total("stampsGiven", stamps + counter.acknowledged()));
            assertThat(there.call(AuditRoutes.CHECK_SEAL).findings()).isEmpty();
            Measurements.keep(
                    "move-" + stamps,
                    "A move of %,d stamps: the counter stood still for %.1f s; the file has %.1f MB; old server %s, new server %s%n"
                            .formatted(
                                    stamps,
                                    counter.longestPause().toMillis() / 1000.0,
                                    bytes / 1e6,
                                    pc.peakMemory(),
                                    service.peakMemory()));
        }
    }

    /** Returns the owner's address. */
    private static String fill(MoveHost host, int stamps) {
        try (TestServer server =
                TestServer.start(options -> options.database(host.database).folder(host.folder))) {
            TestShop shop = server.shop();
            IntStream.rangeClosed(1, 25)
                    .forEach(weeks ->
                            server.sql().execute("CALL open_audit_week(now() - ? * interval '7 days')", weeks));
            server.sql().execute(HISTORY, DSL.inline(shop.id()), DSL.inline(stamps));
            server.runJob("seal");
            return shop.email();
        }
    }
}
