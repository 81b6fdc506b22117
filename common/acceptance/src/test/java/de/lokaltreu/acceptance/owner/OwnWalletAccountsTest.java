package de.lokaltreu.acceptance.owner;

import static org.assertj.core.api.Assertions.assertThat;

import de.lokaltreu.api.stamps.wallet.WalletRoutes;
import de.lokaltreu.api.stamps.wallet.WalletStatus;
import de.lokaltreu.server.testing.TestServer;
import de.lokaltreu.server.testing.TestShop;
import de.lokaltreu.server.testing.wallet.GoogleWalletService;
import de.lokaltreu.server.testing.wallet.TestAuthority;
import de.lokaltreu.server.testing.wallet.TestWallets;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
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
            owner.goTo(OwnerDriver.Tab.WALLET);
            owner.window().click("#wallet-apple-load");
            owner.chooseFiles(
                    "#wallet-certificate",
                    Files.write(files.resolve("pass.p12"), TestAuthority.passCertificate(TestAuthority.PASS_TYPE)));
            owner.chooseFiles(
                    "#wallet-intermediate", Files.write(files.resolve("G4.cer"), TestAuthority.intermediate()));
            owner.window().fill("#wallet-password", TestAuthority.PASSWORD);
            owner.confirm();
            owner.window().awaitText("Mit Ihrem eigenen Konto " + TestAuthority.PASS_TYPE);
            owner.window().click("#wallet-google-load");
            owner.window().fill("#wallet-issuer", GoogleWalletService.ISSUER);
            owner.chooseFiles(
                    "#wallet-key", Files.writeString(files.resolve("key.json"), GoogleWalletService.keyFile()));
            owner.confirm();
            owner.window().awaitText("Mit Ihrem eigenen Konto " + GoogleWalletService.ISSUER);

            for (String remove : List.of("#wallet-apple-remove", "#wallet-google-remove")) {
                owner.window().click(remove);
                owner.confirm();
                owner.window().awaitGone(remove);
            }
        }
        assertThat(shop.call(WalletRoutes.STATUS).vendors()).hasSize(2).noneMatch(WalletStatus.VendorStatus::own);
    }
}
