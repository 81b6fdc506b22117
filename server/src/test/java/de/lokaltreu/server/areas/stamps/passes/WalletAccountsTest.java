package de.lokaltreu.server.areas.stamps.passes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import de.lokaltreu.api.alerts.AlertKind;
import de.lokaltreu.api.privacy.LegalRoutes;
import de.lokaltreu.api.stamps.StampError;
import de.lokaltreu.api.stamps.wallet.AppleAccount;
import de.lokaltreu.api.stamps.wallet.GoogleAccount;
import de.lokaltreu.api.stamps.wallet.NewPass;
import de.lokaltreu.api.stamps.wallet.WalletFailure;
import de.lokaltreu.api.stamps.wallet.WalletRoutes;
import de.lokaltreu.api.stamps.wallet.WalletVendor;
import de.lokaltreu.server.testing.CommandRun;
import de.lokaltreu.server.testing.ServerProcess;
import de.lokaltreu.server.testing.TestCustomer;
import de.lokaltreu.server.testing.TestPostgres;
import de.lokaltreu.server.testing.TestServer;
import de.lokaltreu.server.testing.TestShop;
import de.lokaltreu.server.testing.wallet.GoogleWalletService;
import de.lokaltreu.server.testing.wallet.PassHolder;
import de.lokaltreu.server.testing.wallet.TestAuthority;
import de.lokaltreu.server.testing.wallet.TestIPhone;
import de.lokaltreu.server.testing.wallet.TestWallets;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class WalletAccountsTest {
    private static final String OWN_TYPE = "pass.de.salon.karte";
    private static final GoogleAccount GOOGLE =
            new GoogleAccount(GoogleWalletService.ISSUER, GoogleWalletService.keyFile());

    @AutoClose
    static final TestWallets WALLETS = new TestWallets();

    @AutoClose
    static final TestServer SERVER = TestServer.start(
            options -> options.publicUrl("https://karte.example").wallet(WALLETS.withoutAccounts()));

    @TempDir
    Path scratch;

    private final TestShop shop = SERVER.shop();

    private static AppleAccount account(byte[] certificate, String password, byte[] intermediate) {
        return new AppleAccount(
                Base64.getEncoder().encodeToString(certificate),
                password,
                intermediate == null ? null : Base64.getEncoder().encodeToString(intermediate));
    }

    private static AppleAccount validFor(Duration time) {
        return account(
                TestAuthority.passCertificate(OWN_TYPE, SERVER.clock().instant().plus(time)),
                TestAuthority.PASSWORD,
                TestAuthority.intermediate());
    }

    @Test
    void askingTwiceGivesOnePass() {
        shop.call(WalletRoutes.SET_APPLE, validFor(Duration.ofDays(100)));
        TestCustomer customer = shop.customerWith(1);
        var wanted = new NewPass(WalletVendor.APPLE, "de");

        customer.call(WalletRoutes.ADD, wanted);
        assertThat(customer.call(WalletRoutes.ADD, wanted).url()).isNotNull();
        assertThat(shop.call(WalletRoutes.STATUS).vendors())
                .filteredOn(state -> state.vendor() == WalletVendor.APPLE)
                .singleElement()
                .satisfies(state -> assertThat(state.passes()).isOne());
    }

    @Test
    void withoutAnAccountOrWithoutHttpsNothingIsOfferedAndNoVendorIsNamed() {
        try (TestServer pc = TestServer.start(options -> options.wallet(WALLETS.withOperatorsAccounts()))) {
            for (TestServer server : List.of(SERVER, pc)) {
                TestShop each = server.shop();
                TestCustomer customer = each.customerWith(1);
                assertThat(customer.call(WalletRoutes.PASSES).items()).isEmpty();
                assertThat(customer.refusal(WalletRoutes.ADD, new NewPass(WalletVendor.GOOGLE, "de")))
                        .isEqualTo(StampError.WALLET_NOT_OFFERED);
                assertThat(customer.callOn(each.id(), LegalRoutes.PAGES).toString())
                        .doesNotContain("Apple", "Google", "Wallet");
            }
        }
    }

    @Test
    void anOwnersAccountsServeHerShopAloneUntilSheRemovesThem() throws Exception {
        shop.call(WalletRoutes.SET_APPLE, validFor(Duration.ofDays(365)));
        shop.call(WalletRoutes.SET_GOOGLE, GOOGLE);
        PassHolder holder = PassHolder.of(shop.customerWith(1), SERVER.site(), WALLETS);

        holder.customer().claim(shop.stampCode(1));
        holder.awaitStamps(2, 10);
        assertThat(holder.apple().json().get("passTypeIdentifier").asString()).isEqualTo(OWN_TYPE);
        assertThat(SERVER.shop().customerWith(1).call(WalletRoutes.PASSES).items())
                .isEmpty();

        shop.call(WalletRoutes.REMOVE_APPLE);
        shop.call(WalletRoutes.REMOVE_GOOGLE);
        assertThat(holder.customer().call(WalletRoutes.PASSES).items()).isEmpty();
    }

    @Test
    void aCertificatesEndIsAnnouncedAMonthAheadAndPassesCatchUpWithTheNext() throws Exception {
        shop.call(WalletRoutes.SET_APPLE, validFor(Duration.ofDays(33)));
        TestCustomer customer = shop.customerWith(1);
        TestIPhone iPhone = WALLETS.iPhone(SERVER.site());
        String serial = iPhone.add(PassHolder.link(customer, WalletVendor.APPLE));
        List<Long> alerts = new ArrayList<>();
        for (int day = 0; day < 3; day++) {
            SERVER.runJob("wallet-certificates");
            alerts.add(shop.alerts().stream()
                    .filter(alert -> alert.kind().equals(AlertKind.PASS_CERTIFICATE_EXPIRING.name()))
                    .count());
            SERVER.clock().advance(Duration.ofDays(3));
        }
        assertThat(alerts).containsExactly(0L, 1L, 1L);

        SERVER.clock().advance(Duration.ofDays(25));
        TestShop later = SERVER.site().signIn(shop.email(), TestShop.PASSWORD);
        customer.claim(later.stampCode(1));
        assertThat(customer.call(WalletRoutes.PASSES).items()).isEmpty();
        await().until(() -> later.call(WalletRoutes.STATUS).vendors().get(0).failure() == WalletFailure.REFUSED);

        later.call(WalletRoutes.SET_APPLE, validFor(Duration.ofDays(365)));
        await().until(() -> iPhone.pass(serial).field("stamps").equals("2 von 10"));
    }

    static Stream<Arguments> wrongCertificates() {
        byte[] good = TestAuthority.passCertificate(OWN_TYPE);
        String password = TestAuthority.PASSWORD;
        byte[] apples = TestAuthority.intermediate();
        return Stream.of(
                Arguments.of(StampError.PASS_CERTIFICATE_UNREADABLE, good, "falsch", apples),
                Arguments.of(StampError.PASS_CERTIFICATE_UNREADABLE, apples, password, apples),
                Arguments.of(
                        StampError.PASS_CERTIFICATE_WRONG,
                        TestAuthority.pkcs12(
                                "UID=X1,CN=Apple Development,OU=A1",
                                Instant.now().plusSeconds(9_000_000)),
                        password,
                        apples),
                Arguments.of(StampError.PASS_INTERMEDIATE_MISSING, good, password, null),
                Arguments.of(StampError.PASS_INTERMEDIATE_MISSING, good, password, good));
    }

    @ParameterizedTest(name = "{index}: {0}")
    @MethodSource("wrongCertificates")
    void aWrongCertificateGetsOneSentenceInTheAppAndAtTheStart(
            StampError reason, byte[] certificate, String password, byte[] intermediate) throws IOException {
        assertThat(shop.refusal(WalletRoutes.SET_APPLE, account(certificate, password, intermediate)))
                .isEqualTo(reason);

        Map<String, String> environment = new HashMap<>(Map.of("LOKALTREU_APPLE_PASS_PASSWORD", password));
        if (intermediate != null) {
            environment.put(
                    "LOKALTREU_APPLE_INTERMEDIATE",
                    Files.write(scratch.resolve("wwdr.cer"), intermediate).toString());
        }
        assertThat(start(
                        environment, "--apple-pass-certificate", Files.write(scratch.resolve("pass.p12"), certificate)))
                .isEqualTo("--apple-pass-certificate: " + reason.sentence(Locale.GERMAN));
    }

    @ParameterizedTest
    @ValueSource(strings = {"kein JSON", "{\"installed\":{}}", "{\"client_email\":\"a@b.de\",\"private_key\":\"x\"}"})
    void soDoesAWrongKey(String key) throws IOException {
        assertThat(shop.refusal(WalletRoutes.SET_GOOGLE, new GoogleAccount("1", key)))
                .isEqualTo(StampError.GOOGLE_KEY_UNREADABLE);
        assertThat(start(
                        Map.of("LOKALTREU_GOOGLE_ISSUER", "1"),
                        "--google-key",
                        Files.writeString(scratch.resolve("key.json"), key)))
                .isEqualTo("--google-key: " + StampError.GOOGLE_KEY_UNREADABLE.sentence(Locale.GERMAN));
    }

    @Test
    void anExpiredCertificateIsRefusedInTheAppButStopsNoServer() throws IOException {
        assertThat(shop.refusal(WalletRoutes.SET_APPLE, validFor(Duration.ofDays(-1))))
                .isEqualTo(StampError.PASS_CERTIFICATE_EXPIRED);

        Path expired = Files.write(
                scratch.resolve("pass.p12"),
                TestAuthority.passCertificate(OWN_TYPE, Instant.parse("2026-03-01T12:00:00Z")));
        Path apples = Files.write(scratch.resolve("wwdr.cer"), TestAuthority.intermediate());
        try (var server = ServerProcess.run(
                Map.of("LOKALTREU_APPLE_PASS_PASSWORD", TestAuthority.PASSWORD),
                "server",
                "--data",
                scratch.resolve("data").toString(),
                "--database-url",
                TestPostgres.urlOf(TestPostgres.newMigratedDatabase()),
                "--port",
                "0",
                "--apple-pass-certificate",
                expired.toString(),
                "--apple-intermediate",
                apples.toString())) {
            server.awaitReady();
            assertThat(server.errors().lines().findFirst().orElseThrow()).contains("am 2026-03-01 abgelaufen");
        }
    }

    /** Returns the one line with which the start fails. */
    private String start(Map<String, String> environment, String flag, Path file) {
        CommandRun run = CommandRun.of(
                environment, null, "server", "--host", "127.0.0.1", "--data", scratch.resolve("data"), flag, file);
        assertThat(run.exitCode()).isOne();
        assertThat(run.errors()).hasLineCount(1);
        return run.errors().strip();
    }
}
