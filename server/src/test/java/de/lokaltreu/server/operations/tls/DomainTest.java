package de.lokaltreu.server.operations.tls;

import static org.assertj.core.api.Assertions.assertThat;

import de.lokaltreu.api.reach.ReachChange;
import de.lokaltreu.api.reach.ReachRoutes;
import de.lokaltreu.api.reach.ReachSettings;
import de.lokaltreu.api.status.RegistrationMode;
import de.lokaltreu.api.wire.Fingerprint;
import de.lokaltreu.server.testing.Knock;
import de.lokaltreu.server.testing.Pebble;
import de.lokaltreu.server.testing.TestServer;
import de.lokaltreu.server.testing.TestShop;
import java.nio.file.Path;
import java.security.cert.X509Certificate;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DomainTest {
    private static final String DOMAIN = "karte.salon.example";

    @Test
    void aDomainTakesOverOnceItHasItsCertificateWhichIsRenewedWhileClaimsRun(@TempDir Path folder) throws Exception {
        try (var pebble = new Pebble(folder);
                TestServer server = TestServer.start(
                        options -> options.registration(RegistrationMode.SETUP).issuer(pebble.issuer()))) {
            TestShop shop = server.shop();
            var choice = new ReachChange(server.folderToken(), ReachSettings.domain("https://" + DOMAIN));
            Knock phone = Knock.at(server.url().getPort(), DOMAIN);

            shop.call(ReachRoutes.CHANGE, choice);
            server.finishTasks();
            assertThat(shop.call(ReachRoutes.STATUS)).satisfies(withoutIssuer -> {
                assertThat(withoutIssuer.certificate().failure()).isNotBlank();
                assertThat(withoutIssuer.publicUrl()).isEqualTo(server.url().toString());
            });

            pebble.start(server.url().getPort());
            shop.call(ReachRoutes.CHANGE, choice);
            server.finishTasks();
            assertThat(shop.call(ReachRoutes.STATUS).certificate().failure()).isNull();
            assertThat(shop.stampCode(1).qrUrl()).startsWith("https://" + DOMAIN + "/s/");
            X509Certificate first = phone.encrypted().get("/").certificate();
            assertThat(first.getIssuerX500Principal().getName()).contains("Pebble Intermediate");
            assertThat(first.getSubjectAlternativeNames()).containsExactly(List.of(2, DOMAIN));

            httpsIsEnforced(server, shop, phone);
            X509Certificate second = renewedInItsLastThird(server, shop, phone, first);

            server.resume();
            assertThat(phone.encrypted().get("/").certificate()).isEqualTo(second);

            pebble.stop();
            server.clock().set(second.getNotAfter().toInstant().minus(Duration.ofHours(3)));
            server.runJob("certificate");
            shop.signInAgain();
            assertThat(shop.alerts().get(0).kind()).isEqualTo("CERTIFICATE_EXPIRING");
            assertThat(phone.encrypted().get("/").certificate()).isEqualTo(second);
        }
    }

    private static void httpsIsEnforced(TestServer server, TestShop shop, Knock phone) {
        assertThat(phone.get("/c/x?ref=1").headers()).containsEntry("Location", "https://" + DOMAIN + "/c/x?ref=1");
        assertThat(phone.get("/v1/cards").body()).contains("HTTPS_REQUIRED");
        assertThat(phone.get(
                                "/v1/live",
                                "Upgrade: websocket",
                                "Connection: Upgrade, close",
                                "Sec-WebSocket-Version: 13",
                                "Sec-WebSocket-Key: AAAAAAAAAAAAAAAAAAAAAA==")
                        .status())
                .isNotEqualTo(101);
        assertThat(phone.get("/health/ready").status()).isEqualTo(200);
        assertThat(claim(shop, phone).headers())
                .containsKey("Strict-Transport-Security")
                .hasEntrySatisfying("Set-Cookie", cookie -> assertThat(cookie).contains("Secure"));

        Knock kiosk = Knock.at(phone.port(), server.url().getAuthority()).encrypted();
        assertThat(Fingerprint.of(kiosk.get("/v1/server").certificate())).isEqualTo(server.fingerprint());
    }

    private static X509Certificate renewedInItsLastThird(
            TestServer server, TestShop shop, Knock phone, X509Certificate first) {
        Instant issued = first.getNotBefore().toInstant();
        Duration lifetime = Duration.between(issued, first.getNotAfter().toInstant());
        server.clock().set(issued.plus(lifetime.multipliedBy(65).dividedBy(100)));
        server.runJob("certificate");
        assertThat(phone.encrypted().get("/").certificate()).isEqualTo(first);

        server.clock().set(issued.plus(lifetime.multipliedBy(68).dividedBy(100)));
        shop.signInAgain();
        Set<X509Certificate> seen =
                new LinkedHashSet<>(List.of(claim(shop, phone).certificate()));
        CompletableFuture<Void> renewal = CompletableFuture.runAsync(() -> server.runJob("certificate"));
        do {
            seen.add(claim(shop, phone).certificate());
        } while (!renewal.isDone());
        renewal.join();
        X509Certificate second = claim(shop, phone).certificate();
        seen.add(second);
        assertThat(seen).containsExactly(first, second);
        return second;
    }

    private static Knock.Answer claim(TestShop shop, Knock phone) {
        Knock.Answer answer = phone.encrypted()
                .post("/v1/stamps/claim", "{\"qrToken\": \"" + shop.stampCode(1).qrToken() + "\"}");
        assertThat(answer.body()).contains("\"currentStamps\":1");
        return answer;
    }
}
