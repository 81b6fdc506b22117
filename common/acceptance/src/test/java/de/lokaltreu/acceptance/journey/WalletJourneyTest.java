package de.lokaltreu.acceptance.journey;

import static org.assertj.core.api.Assertions.assertThat;

import de.lokaltreu.acceptance.browser.Inspection;
import de.lokaltreu.acceptance.browser.Phone;
import de.lokaltreu.acceptance.client.FaultyProxy;
import de.lokaltreu.acceptance.desktop.CounterDriver;
import de.lokaltreu.acceptance.desktop.FakeCamera;
import de.lokaltreu.acceptance.desktop.Screenshots;
import de.lokaltreu.acceptance.kiosk.KioskDriver;
import de.lokaltreu.acceptance.owner.OwnerDriver;
import de.lokaltreu.acceptance.owner.WalletDriver;
import de.lokaltreu.api.wire.Links;
import de.lokaltreu.server.testing.TestServer;
import de.lokaltreu.server.testing.TestShop;
import de.lokaltreu.server.testing.wallet.PassHolder;
import de.lokaltreu.server.testing.wallet.TestIPhone;
import de.lokaltreu.server.testing.wallet.TestWallets;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** An owner loads her accounts, and a customer's card goes into both Wallets and is shown from there. */
class WalletJourneyTest {
    private static final String REWARD = "Ein Haarschnitt gratis";

    @TempDir
    Path files;

    @AutoClose
    final TestWallets wallets = new TestWallets();

    @AutoClose
    final FaultyProxy domain = new FaultyProxy(URI.create("http://127.0.0.1:1"));

    @AutoClose
    final TestServer server = TestServer.start(
            options -> options.publicUrl("https://localhost:" + domain.port()).wallet(wallets.withoutAccounts()));

    @AutoClose
    final Phone phone = new Phone().acceptingAnyCertificate();

    @AutoClose
    final FakeCamera camera = FakeCamera.plugIn();

    WalletJourneyTest() throws IOException {}

    @Test
    void aPassIsAddedStampedAndRedeemedAtTheKioskAndIsVoidAfterErasure() throws Exception {
        domain.leadTo(server.url());
        server.clock().freeze();
        TestShop shop = server.shop().withCampaign(5, REWARD);
        phone.open(shop.stampCode(3).qrUrl()).card();
        assertThat(phone.text()).doesNotContain("Wallet");
        loadAccounts(shop);

        phone.open(Links.card(URI.create("https://localhost:" + domain.port()), shop.id()))
                .sees("Zu Google Wallet hinzufügen");
        Inspection.inspect("card-wallets", phone);
        TestIPhone iPhone = wallets.iPhone(server.site());
        String serial = iPhone.add(Files.readAllBytes(phone.page()
                .waitForDownload(() -> phone.tap("Zu Apple Wallet hinzufügen"))
                .path()));
        // The browser never gets to Google.
        phone.page()
                .route(
                        "https://pay.google.com/**",
                        save -> save.fulfill(new com.microsoft.playwright.Route.FulfillOptions().setBody("Google")));
        String cardPage = phone.address();
        phone.tap("Zu Google Wallet hinzufügen").page().waitForURL("https://pay.google.com/**");
        var holder = new PassHolder(null, iPhone, serial, wallets.google, wallets.google.save(phone.address()));
        holder.awaitStamps(3, 5);
        Screenshots.save(holder.apple().picture("strip@2x.png"), "pass-stamps");

        try (KioskDriver kiosk = KioskDriver.paired(
                shop.deviceLink("Kiosk")
                        .linkUrl()
                        .replace(
                                "https://localhost:" + domain.port(),
                                server.url().toString()),
                server.clock())) {
            CounterDriver counter = kiosk.counter();
            stamp(counter, holder.apple().code());
            holder.awaitStamps(4, 5);
            stamp(
                    counter,
                    wallets.google.pass(holder.googleId()).at("/barcode/value").asString());
            holder.awaitLine("waiting", REWARD);
            String code = holder.apple().code();
            counter.startRedeeming();
            counter.scanByHand(code);
            assertThat(counter.awaitReward()).contains(REWARD);
            holder.awaitLine("waiting", null);

            phone.open(cardPage)
                    .tap("Meine Daten")
                    .tap("Karte löschen")
                    .tap("Endgültig löschen")
                    .sees("Ihre Karte ist gelöscht");
            holder.awaitVoid();
            counter.startStamping();
            counter.scanByHand(code);
            counter.awaitFailure(CounterDriver.Failure.CARD_UNKNOWN);
        }
    }

    private void stamp(CounterDriver counter, String code) {
        server.clock().advance(Duration.ofSeconds(61));
        counter.goHome();
        camera.show(Screenshots.phoneShowing(code));
        counter.startStamping();
        counter.awaitStampedCard();
        camera.showNothing();
        counter.goHome();
    }

    private void loadAccounts(TestShop shop) throws IOException {
        try (OwnerDriver owner = OwnerDriver.signedIn(
                files.resolve("app"), server.clock(), server.url(), shop.email(), TestShop.PASSWORD)) {
            var accounts = new WalletDriver(owner, files);
            accounts.openAppleDialog();
            owner.confirm();
            assertThat(owner.complaint()).contains("zuerst die Datei");
            accounts.chooseAppleFiles();
            owner.confirm();
            owner.window().awaitText("Passwort stimmt nicht");
            owner.inspect("wallet-apple");
            accounts.confirmApplePassword();
            accounts.loadGoogleAccount();
            owner.inspect("wallet");
        }
    }
}
