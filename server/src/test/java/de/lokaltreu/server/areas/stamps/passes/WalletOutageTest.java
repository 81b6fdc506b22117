package de.lokaltreu.server.areas.stamps.passes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import de.lokaltreu.api.stamps.OfferRoutes;
import de.lokaltreu.api.stamps.OfferSettings;
import de.lokaltreu.api.stamps.wallet.WalletFailure;
import de.lokaltreu.api.stamps.wallet.WalletRoutes;
import de.lokaltreu.api.stamps.wallet.WalletStatus;
import de.lokaltreu.api.stamps.wallet.WalletVendor;
import de.lokaltreu.server.testing.CommandRun;
import de.lokaltreu.server.testing.TestCustomer;
import de.lokaltreu.server.testing.TestServer;
import de.lokaltreu.server.testing.TestShop;
import de.lokaltreu.server.testing.wallet.PassHolder;
import de.lokaltreu.server.testing.wallet.TestWallets;
import de.lokaltreu.server.testing.wallet.VendorService;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class WalletOutageTest {
    @AutoClose
    final TestWallets wallets = new TestWallets(Duration.ofSeconds(3));

    @AutoClose
    final TestServer server = TestServer.start(
            options -> options.publicUrl("https://karte.example").wallet(wallets.withOperatorsAccounts()));

    @TempDir
    Path scratch;

    private final TestShop shop = server.shop();

    private void awaitFailures(WalletFailure apple, WalletFailure google) {
        await().untilAsserted(() -> assertThat(shop.call(WalletRoutes.STATUS).vendors())
                .extracting(WalletStatus.VendorStatus::failure)
                .containsExactly(apple, google));
    }

    private void retryAfter(Duration pause) {
        server.clock().advance(pause);
        server.runJob("wallet");
    }

    @ParameterizedTest
    @EnumSource(names = {"DOWN", "HANGING"})
    void theCounterGoesOnWithoutTheVendorsAndThePassesCatchUpEvenAfterARestart(VendorService.State state)
            throws Exception {
        PassHolder holder = PassHolder.of(shop.customerWith(1), server.site(), wallets);
        wallets.turn(state);
        int before = wallets.google.requests();

        holder.customer().claim(shop.stampCode(1));
        await().until(() -> wallets.google.requests() > before);
        assertThat(holder.customer().claim(shop.stampCode(1)).cardState().currentStamps())
                .isEqualTo(3);
        awaitFailures(WalletFailure.UNREACHABLE, WalletFailure.UNREACHABLE);
        assertThat(holder.apple().field("stamps")).isEqualTo("1 von 10");

        wallets.turn(VendorService.State.UP);
        server.resume();
        retryAfter(Duration.ofMinutes(3));
        holder.awaitStamps(3, 10);
        awaitFailures(null, null);
    }

    @Test
    void aRevokedKeyAtGoogleIsReportedAndLosesNoChange() throws Exception {
        PassHolder holder = PassHolder.of(shop.customerWith(1), server.site(), wallets);
        wallets.google.revokeKey(true);

        holder.customer().claim(shop.stampCode(1));
        awaitFailures(null, WalletFailure.REFUSED);
        await().until(() -> holder.apple().field("stamps").equals("2 von 10"));

        wallets.google.revokeKey(false);
        retryAfter(Duration.ofMinutes(31));
        holder.awaitStamps(2, 10);
    }

    @Test
    void aChangeOfTheShopReachesMorePassesThanFitInABatch() throws Exception {
        List<String> passes = new ArrayList<>();
        for (int count = 0; count < 20; count++) {
            passes.add(wallets.google.save(PassHolder.link(shop.customerWith(1), WalletVendor.GOOGLE)));
        }

        shop.call(OfferRoutes.CHANGE, new OfferSettings("Für alle", null, null, null, true));

        await().until(() -> passes.stream().allMatch(id -> "Für alle".equals(wallets.google.text(id, "offer"))));
    }

    @Test
    void afterARestoreAPassThatIsNewerThanTheBackupShowsTheRestoredCardAndGoesOn() throws Exception {
        TestCustomer customer = shop.customerWith(1);
        run("backup");
        customer.claim(shop.stampCode(2));
        PassHolder holder = PassHolder.of(customer, server.site(), wallets);

        server.whileSwitchedOff(() -> run("restore"));
        retryAfter(Duration.ofMinutes(15));

        holder.awaitStamps(1, 10);
        customer.claim(shop.stampCode(1));
        holder.awaitStamps(2, 10);
        assertThat(customer.card().hasPicture()).isTrue();
    }

    private void run(String command) {
        CommandRun run = CommandRun.of(
                Map.of("LOKALTREU_BACKUP_PASSPHRASE", TestShop.PASSWORD),
                null,
                command,
                scratch.resolve("a.ltbackup"),
                "--data",
                server.folder().path(),
                "--database-url",
                server.databaseUrl());
        assertThat(run.exitCode()).as(run::errors).isZero();
    }
}
