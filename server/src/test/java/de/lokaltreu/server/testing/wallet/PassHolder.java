package de.lokaltreu.server.testing.wallet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import de.lokaltreu.api.stamps.wallet.NewPass;
import de.lokaltreu.api.stamps.wallet.WalletRoutes;
import de.lokaltreu.api.stamps.wallet.WalletVendor;
import de.lokaltreu.server.testing.Site;
import de.lokaltreu.server.testing.TestCustomer;
import java.util.Objects;

/** A customer who has her card in both Wallets. */
public record PassHolder(
        TestCustomer customer, TestIPhone iPhone, String serial, GoogleWalletService google, String googleId) {
    public static PassHolder of(TestCustomer customer, Site server, TestWallets wallets) throws Exception {
        TestIPhone iPhone = wallets.iPhone(server);
        String serial = iPhone.add(link(customer, WalletVendor.APPLE));
        return new PassHolder(
                customer, iPhone, serial, wallets.google, wallets.google.save(link(customer, WalletVendor.GOOGLE)));
    }

    /** Taps the button, and waits as the page does. */
    public static String link(TestCustomer customer, WalletVendor vendor) {
        customer.call(WalletRoutes.ADD, new NewPass(vendor, "de"));
        return await().until(
                        () -> customer.call(WalletRoutes.PASSES).items().stream()
                                .filter(pass -> pass.vendor() == vendor)
                                .findFirst()
                                .orElseThrow()
                                .url(),
                        Objects::nonNull);
    }

    public ApplePass apple() throws Exception {
        return iPhone.pass(serial);
    }

    public void awaitStamps(int stamps, int of) {
        await().untilAsserted(() -> {
            assertThat(apple().field("stamps")).isEqualTo(stamps + " von " + of);
            assertThat(google.stamps(googleId)).isEqualTo(stamps + " / " + of);
        });
    }

    /** Null for a line that is not there. */
    public void awaitLine(String key, String text) {
        await().untilAsserted(() -> {
            assertThat(apple().field(key)).isEqualTo(text);
            assertThat(google.text(googleId, key)).isEqualTo(text);
        });
    }

    public void awaitVoid() {
        awaitLine("note", "Diese Karte gilt nicht mehr.");
        await().untilAsserted(() ->
                assertThat(apple().isVoid() && apple().code() == null).isTrue());
        assertThat(google.pass(googleId).get("state").asString()).isEqualTo("INACTIVE");
        assertThat(google.pass(googleId).propertyNames()).doesNotContain("barcode", "loyaltyPoints", "heroImage");
    }
}
