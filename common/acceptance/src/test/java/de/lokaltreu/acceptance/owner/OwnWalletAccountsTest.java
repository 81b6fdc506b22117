package de.lokaltreu.acceptance.owner;

import static org.assertj.core.api.Assertions.assertThat;

import de.lokaltreu.api.stamps.wallet.WalletRoutes;
import de.lokaltreu.api.stamps.wallet.WalletStatus;
import de.lokaltreu.server.testing.TestServer;
import de.lokaltreu.server.testing.TestShop;
import de.lokaltreu.server.testing.wallet.TestWallets;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OwnWalletAccountsTest {
    @AutoClose
    final TestWallets wallets = new TestWallets();

    @AutoClose
    final TestServer server = TestServer.start(options -> options.wallet(wallets.withoutAccounts()));

    @Test
    void anOwnerLoadsHerOwnAccountsAndRemovesThem(@TempDir Path files) throws IOException {
        TestShop shop = server.shop();
        try (OwnerDriver owner = OwnerDriver.signedIn(
                files.resolve("app"), server.clock(), server.url(), shop.email(), TestShop.PASSWORD)) {
            var accounts = new WalletDriver(owner, files);
            accounts.openAppleDialog();
            accounts.chooseAppleFiles();
            accounts.confirmApplePassword();
            accounts.loadGoogleAccount();
            accounts.removeAccounts();
        }
        assertThat(shop.call(WalletRoutes.STATUS).vendors()).hasSize(2).noneMatch(WalletStatus.VendorStatus::own);
    }
}
