package de.lokaltreu.acceptance.drills;

import de.lokaltreu.api.stamps.StampCode;
import de.lokaltreu.server.testing.TestCustomer;
import de.lokaltreu.server.testing.TestPostgres;
import de.lokaltreu.server.testing.TestServer;
import de.lokaltreu.server.testing.TestShop;
import de.lokaltreu.server.testing.wallet.PassHolder;
import de.lokaltreu.server.testing.wallet.TestWallets;
import de.lokaltreu.server.testing.wallet.VendorService;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** What a stamp on a card with two passes costs the counter, while the vendors answer, are down, or hang. */
@Tag("slow")
class WalletMeasurementsTest {
    private static final int ROUNDS = 4;
    private static final int STAMPS = 150;

    @AutoClose
    final TestWallets wallets = new TestWallets(Duration.ofSeconds(10));

    @AutoClose
    final TestServer server = TestServer.start(options -> options.database(TestPostgres.newDurableDatabase())
            .publicUrl("https://karte.example")
            .wallet(wallets.withOperatorsAccounts()));

    @Test
    void theCounterWaitsForNoVendor() throws Exception {
        TestShop shop = server.shop().withCampaign(50, "Kaffee");
        TestCustomer plain = shop.customerWith(1);
        PassHolder holder = PassHolder.of(shop.customerWith(1), server.site(), wallets);
        Map<String, List<Long>> nanos = new LinkedHashMap<>();
        for (int round = 0; round <= ROUNDS; round++) {
            // The first warms up.
            Map<String, List<Long>> kept = round == 0 ? new HashMap<>() : nanos;
            claim(shop, plain, kept.computeIfAbsent("no pass", name -> new ArrayList<>()));
            for (VendorService.State state : VendorService.State.values()) {
                wallets.turn(state);
                claim(shop, holder.customer(), kept.computeIfAbsent("vendors " + state, name -> new ArrayList<>()));
                wallets.turn(VendorService.State.UP);
                server.finishTasks();
                server.clock().advance(Duration.ofMinutes(6));
                server.runJob("wallet");
                holder.awaitStamps(holder.customer().state().currentStamps(), 50);
            }
        }
        var figures = new StringBuilder();
        nanos.forEach((name, times) -> {
            Collections.sort(times);
            figures.append("A claim, %s: median %.1f ms, p99 %.1f ms%n"
                    .formatted(name, times.get(times.size() / 2) / 1e6, times.get(times.size() * 99 / 100) / 1e6));
        });
        Measurements.keep("wallet", figures);
    }

    private static void claim(TestShop shop, TestCustomer customer, List<Long> nanos) {
        for (int count = 0; count < STAMPS; count++) {
            StampCode code = shop.stampCode(1);
            long start = System.nanoTime();
            customer.claim(code);
            nanos.add(System.nanoTime() - start);
        }
    }
}
