package de.lokaltreu.server.areas.stamps.passes;

import static de.lokaltreu.server.schema.Tables.WALLET_DEVICES;
import static de.lokaltreu.server.schema.Tables.WALLET_PASSES;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import de.lokaltreu.api.privacy.AccountErasure;
import de.lokaltreu.api.privacy.LegalRoutes;
import de.lokaltreu.api.privacy.PrivacyRoutes;
import de.lokaltreu.api.stamps.ActivityRoutes;
import de.lokaltreu.api.stamps.CardPrivacyRoutes;
import de.lokaltreu.api.stamps.CardReference;
import de.lokaltreu.api.stamps.CardRules;
import de.lokaltreu.api.stamps.OfferRoutes;
import de.lokaltreu.api.stamps.OfferSettings;
import de.lokaltreu.api.stamps.Redemption;
import de.lokaltreu.api.stamps.ShownCardRoutes;
import de.lokaltreu.api.stamps.StampRoutes;
import de.lokaltreu.api.stamps.wallet.AppleWalletRoutes;
import de.lokaltreu.api.stamps.wallet.WalletPass;
import de.lokaltreu.api.stamps.wallet.WalletRoutes;
import de.lokaltreu.api.stamps.wallet.WalletVendor;
import de.lokaltreu.api.tenants.TenantChange;
import de.lokaltreu.api.tenants.TenantRoutes;
import de.lokaltreu.api.wire.CoreError;
import de.lokaltreu.api.wire.Links;
import de.lokaltreu.server.testing.Reply;
import de.lokaltreu.server.testing.Request;
import de.lokaltreu.server.testing.TestCustomer;
import de.lokaltreu.server.testing.TestMove;
import de.lokaltreu.server.testing.TestServer;
import de.lokaltreu.server.testing.TestShop;
import de.lokaltreu.server.testing.wallet.PassHolder;
import de.lokaltreu.server.testing.wallet.TestAuthority;
import de.lokaltreu.server.testing.wallet.TestIPhone;
import de.lokaltreu.server.testing.wallet.TestWallets;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.net.URI;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class WalletPassTest {
    private static final String REWARD = "Ein <b>Haarschnitt</b> {0} & \"mehr\"";

    @AutoClose
    static final TestWallets WALLETS = new TestWallets();

    @AutoClose
    static final TestServer SERVER = TestServer.start(
            options -> options.publicUrl("https://karte.example").wallet(WALLETS.withOperatorsAccounts()));

    private final TestShop shop = SERVER.shop().withCampaign(5, REWARD);

    private PassHolder holderWith(int stamps) throws Exception {
        return PassHolder.of(shop.customerWith(stamps), SERVER.site(), WALLETS);
    }

    @Test
    void aPassFollowsStampsAndARedemptionByItsOwnCode() throws Exception {
        shop.withRules(new CardRules(List.of(), false, 12, "Nicht übertragbar."));
        TestCustomer customer = shop.customerWith(2);
        SERVER.finishTasks();
        int requests = WALLETS.apple.requests() + WALLETS.google.requests();
        assertThat(customer.call(WalletRoutes.PASSES).items())
                .containsExactly(new WalletPass(WalletVendor.APPLE, null), new WalletPass(WalletVendor.GOOGLE, null));
        customer.claim(shop.stampCode(1));
        SERVER.runJob("wallet");
        assertThat(WALLETS.apple.requests() + WALLETS.google.requests())
                .as("before the tap")
                .isEqualTo(requests);

        PassHolder holder = PassHolder.of(customer, SERVER.site(), WALLETS);
        holder.awaitStamps(3, 5);
        holder.awaitLine("reward", REWARD);
        holder.awaitLine(
                "rules", "Stempel und Prämien verfallen 12 Monate nach dem letzten Besuch.\nNicht übertragbar.");
        String code = holder.apple().code();
        assertThat(code)
                .isEqualTo(customer.card().cardCode())
                .isEqualTo(WALLETS.google
                        .pass(holder.googleId())
                        .at("/barcode/value")
                        .asString());

        customer.claim(shop.stampCode(3));
        holder.awaitStamps(1, 5);
        holder.awaitLine("waiting", REWARD);
        shop.call(StampRoutes.REDEEM, new Redemption(null, code, null, null, null));
        holder.awaitLine("waiting", null);
        shop.callOn(shop.activity().get(0).id(), ActivityRoutes.TAKE_BACK);
        holder.awaitLine("waiting", REWARD);
        assertThat(customer.call(CardPrivacyRoutes.EXPORT_OWN).wallets()).containsExactly("apple", "google");
    }

    @Test
    void thePicturesShowTheStampsInTheShopsLook() throws Exception {
        shop.call(TenantRoutes.CHANGE, new TenantChange(null, "#102030", null));
        PassHolder holder = holderWith(2);
        URI hero = URI.create(WALLETS.google
                .pass(holder.googleId())
                .at("/heroImage/sourceUri/uri")
                .asString());
        Reply fetched = SERVER.site().send(Request.raw("GET", hero.getPath() + "?" + hero.getQuery()));

        for (BufferedImage picture : List.of(
                holder.apple().picture("strip@2x.png"), ImageIO.read(new ByteArrayInputStream(fetched.bytes())))) {
            assertThat(picture.getRGB(0, 0)).isEqualTo(0xff102030);
            // Beside each symbol, where a stamp is filled and an empty place is not.
            assertThat(IntStream.range(0, 5)
                            .mapToObj(place -> picture.getRGB(
                                            (int) (picture.getWidth() * (0.06 + 0.176 * (place + 0.85))),
                                            picture.getHeight() / 2)
                                    == 0xffffffff))
                    .containsExactly(true, true, false, false, false);
        }
    }

    @Test
    void aPassFollowsTheShopsLookOfferAndTerms() throws Exception {
        PassHolder holder = holderWith(1);
        LocalDate today = LocalDate.ofInstant(SERVER.clock().instant(), ZoneId.of("Europe/Berlin"));

        shop.call(TenantRoutes.CHANGE, new TenantChange("Salon Mond", "#112233", null));
        await().untilAsserted(() -> {
            assertThat(holder.apple().json().get("backgroundColor").asString()).isEqualTo("rgb(17, 34, 51)");
            assertThat(WALLETS.google
                            .classOf(holder.googleId())
                            .get("issuerName")
                            .asString())
                    .isEqualTo("Salon Mond");
        });
        shop.withCampaign(3, REWARD);
        holder.awaitStamps(1, 3);
        shop.call(OfferRoutes.CHANGE, new OfferSettings("Nur heute", null, today, today, true));
        holder.awaitLine("offer", "Nur heute");

        SERVER.clock().advance(Duration.ofDays(2));
        SERVER.runJob("wallet-review");
        holder.awaitLine("offer", null);
    }

    @Test
    void erasingOrRenewingTheCardOrErasingTheShopVoidsThePass() throws Exception {
        PassHolder erased = holderWith(1);
        PassHolder renewed = holderWith(2);
        PassHolder untouched = holderWith(3);

        erased.customer().call(CardPrivacyRoutes.ERASE_OWN);
        renewed.customer().call(ShownCardRoutes.RENEW_OWN);
        erased.awaitVoid();
        renewed.awaitVoid();
        assertThat(untouched.apple().isVoid()).isFalse();
        PassHolder again = PassHolder.of(renewed.customer(), SERVER.site(), WALLETS);
        assertThat(again.serial()).isNotEqualTo(renewed.serial());
        again.awaitStamps(2, 5);

        shop.call(PrivacyRoutes.ERASE_ACCOUNT, new AccountErasure(TestShop.PASSWORD));
        untouched.awaitVoid();
        again.awaitVoid();
        SERVER.clock().advance(Duration.ofDays(31));
        SERVER.runJob("wallet-review");
        assertThat(SERVER.sql().fetchCount(WALLET_PASSES, WALLET_PASSES.TENANT_ID.eq(shop.id())))
                .isZero();
        assertThat(SERVER.sql().fetchCount(WALLET_DEVICES, WALLET_DEVICES.TENANT_ID.eq(shop.id())))
                .isZero();
    }

    @Test
    void thePassOfACardThatWasMergedFollowsTheCardThatTookItIn() throws Exception {
        PassHolder holder = holderWith(1);
        TestCustomer other = shop.customerWith(2);

        holder.customer().recover(other.recoveryCode());
        holder.awaitStamps(3, 5);
        other.claim(shop.stampCode(1));
        holder.awaitStamps(4, 5);
        other.call(CardPrivacyRoutes.ERASE_OWN);
        holder.awaitVoid();
    }

    @Test
    void aSecondTapMakesNoSecondPassAndItsLinkSoonEnds() throws Exception {
        PassHolder holder = holderWith(1);
        String link = PassHolder.link(holder.customer(), WalletVendor.APPLE);

        assertThat(WALLETS.iPhone(SERVER.site()).add(link)).isEqualTo(holder.serial());
        assertThat(WALLETS.google.save(PassHolder.link(holder.customer(), WalletVendor.GOOGLE)))
                .isEqualTo(holder.googleId());
        assertThat(SERVER.site()
                        .send(Request.raw("GET", link.replace("until=20", "until=21")))
                        .error())
                .isEqualTo(CoreError.NOT_FOUND);
        SERVER.clock().advance(Duration.ofMinutes(11));
        assertThat(SERVER.site().send(Request.raw("GET", link)).error()).isEqualTo(CoreError.TOKEN_EXPIRED);
    }

    @Test
    void theWebServiceAnswersAsAppleSpecifies() throws Exception {
        PassHolder holder = holderWith(1);
        TestIPhone iPhone = holder.iPhone();
        String ofOtherShop = iPhone.add(PassHolder.link(SERVER.shop().customerWith(1), WalletVendor.APPLE));
        String latest = AppleWalletRoutes.BASE + "/v1/passes/" + TestAuthority.PASS_TYPE + "/" + holder.serial();

        assertThat(iPhone.register(holder.serial()).status()).isEqualTo(200);
        assertThat(iPhone.askForChanges(holder.serial()).status()).isEqualTo(204);
        assertThat(iPhone.refresh(holder.serial()).status()).isEqualTo(304);
        for (String token : List.of("", iPhone.pass(ofOtherShop).token())) {
            assertThat(SERVER.site()
                            .send(Request.raw("GET", latest).header("Authorization", "ApplePass " + token))
                            .status())
                    .isEqualTo(401);
        }
        assertThat(SERVER.site()
                        .send(Request.to(
                                AppleWalletRoutes.LOG, new AppleWalletRoutes.DeviceLog(List.of("Zeile\nzwei"))))
                        .status())
                .isEqualTo(200);

        holder.customer().claim(shop.stampCode(1));
        await().until(() -> iPhone.unreadPushes() == 1);
        assertThat(iPhone.askForChanges(holder.serial())
                        .json()
                        .get("serialNumbers")
                        .valueStream()
                        .map(JsonNode::asString))
                .containsExactly(holder.serial());
        holder.awaitStamps(2, 5);

        iPhone.remove(holder.serial());
        holder.customer().claim(shop.stampCode(1));
        await().until(() -> "3 / 5".equals(WALLETS.google.stamps(holder.googleId())));
        SERVER.finishTasks();
        assertThat(iPhone.unreadPushes()).isZero();
    }

    @Test
    void revokedTokensAreDroppedOrReplaced() throws Exception {
        PassHolder holder = holderWith(1);
        holder.iPhone().revokePushToken();
        WALLETS.google.revokeTokens();

        holder.customer().claim(shop.stampCode(1));

        await().until(() -> "2 / 5".equals(WALLETS.google.stamps(holder.googleId())));
        await().until(() -> !SERVER.sql().fetchExists(WALLET_DEVICES, WALLET_DEVICES.SERIAL.eq(holder.serial())));
        await().untilAsserted(() -> assertThat(shop.call(WalletRoutes.STATUS).vendors())
                .allMatch(vendor -> vendor.waiting() == 0 && vendor.failure() == null));
    }

    @Test
    void aShopThatMovesAwayLeavesPassesThatStillScanAndShowTheWay() throws Exception {
        PassHolder holder = holderWith(2);
        try (TestServer other =
                TestServer.start(options -> options.startingAt(SERVER.clock().instant()))) {
            TestShop there = TestMove.whole(shop, other);

            holder.awaitLine("note", "Die Karte gilt weiter. Ihre Stempel stehen jetzt auf ihrer Seite.");
            assertThat(holder.apple().field("stamps")).isNull();
            assertThat(holder.apple().field("page")).endsWith(Links.card(other.url(), shop.id()));
            assertThat(there.stateOf(CardReference.byCode(holder.apple().code()))
                            .currentStamps())
                    .isEqualTo(2);
        }
    }

    @Test
    void thePrivacyNoticeNamesBothVendors() {
        assertThat(SERVER.customer().callOn(shop.id(), LegalRoutes.PAGES).toString())
                .contains("Apple Inc.", "Google LLC", "in der Wallet ungültig");
    }
}
