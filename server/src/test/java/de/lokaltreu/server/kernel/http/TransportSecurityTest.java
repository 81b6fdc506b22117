package de.lokaltreu.server.kernel.http;

import static org.assertj.core.api.Assertions.assertThat;

import de.lokaltreu.api.accounts.AccountRoutes;
import de.lokaltreu.api.accounts.Credentials;
import de.lokaltreu.api.accounts.RefreshToken;
import de.lokaltreu.api.accounts.Session;
import de.lokaltreu.api.reach.ReachChange;
import de.lokaltreu.api.reach.ReachRoutes;
import de.lokaltreu.api.reach.ReachSettings;
import de.lokaltreu.api.reach.TunnelProgram;
import de.lokaltreu.api.stamps.wallet.AppleWalletRoutes;
import de.lokaltreu.api.status.RegistrationMode;
import de.lokaltreu.api.wire.Caller;
import de.lokaltreu.api.wire.CoreError;
import de.lokaltreu.api.wire.Json;
import de.lokaltreu.api.wire.Route;
import de.lokaltreu.server.kernel.routing.Endpoint;
import de.lokaltreu.server.testing.Knock;
import de.lokaltreu.server.testing.LiveListener;
import de.lokaltreu.server.testing.Request;
import de.lokaltreu.server.testing.TestServer;
import de.lokaltreu.server.testing.TestShop;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Another machine is a made-up name here, as it is for a server behind a tunnel. */
class TransportSecurityTest {
    private static final String PROXY = "127.0.0.9";
    private static final String FROM_THE_PAGE = "X-Session-Cookie: true";

    /** What anybody may send in the clear. A new route joins this list only if it takes no password and starts no session. */
    private static final Set<String> FOR_CARDS_AND_DEVICES = Set.of(
            "POST /v1/stamps/claim",
            "POST /v1/referrals/visit",
            "POST /v1/cards/recover",
            "POST /v1/cards/recover/preview",
            "POST /v1/cards/move",
            "POST /v1/reach/arrivals",
            "POST /v1/moves/complete",
            AppleWalletRoutes.REGISTER.toString(),
            AppleWalletRoutes.UNREGISTER.toString(),
            AppleWalletRoutes.LOG.toString(),
            "POST /v1/devices/register/preview");

    @AutoClose
    static final TestServer SERVER = TestServer.start(options -> options.trustedProxy(PROXY));

    private final TestShop shop = SERVER.shop();
    private final Knock phone = Knock.at(SERVER.url().getPort(), "shop-pc.test:8417");

    private String credentials() {
        return Json.MAPPER.writeValueAsString(new Credentials(shop.email(), TestShop.PASSWORD));
    }

    private Session signInAtThePc() {
        return SERVER.customer().call(AccountRoutes.LOGIN, new Credentials(shop.email(), TestShop.PASSWORD));
    }

    private static boolean requiresHttps(Knock.Answer answer) {
        return answer.status() == 403 && answer.body().contains("HTTPS_REQUIRED");
    }

    @Test
    void plainHttpIsRefusedOnEveryRouteForAccountsAndWithEveryToken() {
        List<Endpoint<?, ?>> endpoints = SERVER.inside().endpoints();
        assertThat(endpoints).hasSizeGreaterThan(200);
        for (Endpoint<?, ?> endpoint : endpoints) {
            Route<?, ?> route = endpoint.route();
            String path = Request.to(route).id(UUID.randomUUID()).path();
            boolean forAccounts = route.callers().contains(Caller.ANYONE)
                    ? !route.inputIsQuery() && !FOR_CARDS_AND_DEVICES.contains(route.toString())
                    : route.callers().stream()
                            .anyMatch(caller ->
                                    caller == Caller.ACCOUNT || caller == Caller.ARRIVAL || caller.hasMembership());

            assertThat(requiresHttps(phone.send(route.method(), path, "")))
                    .as("%s", route)
                    .isEqualTo(forAccounts);
            assertThat(requiresHttps(phone.send(route.method(), path, "", "Authorization: bearer abc")))
                    .as("%s with a token", route)
                    .isTrue();
        }
    }

    @Test
    void overTlsAnAccountSignsInWithASecureCookieAndNoHsts() {
        Knock.Answer signedIn = phone.encrypted().post("/v1/admins/login", credentials(), FROM_THE_PAGE);

        assertThat(signedIn.status()).isEqualTo(200);
        assertThat(signedIn.headers()).doesNotContainKey("Strict-Transport-Security");
        assertThat(signedIn.headers().get("Set-Cookie").lines())
                .allMatch(cookie -> cookie.endsWith("; Secure"))
                .extracting(cookie -> cookie.substring(0, cookie.indexOf('=')))
                .containsExactlyInAnyOrder("lt_session", "lt_known");
    }

    @Test
    void aCardsCookieIsNotSecureInTheWifiEvenOverTls() {
        Knock.Answer claimed = phone.encrypted()
                .post("/v1/stamps/claim", "{\"qrToken\": \"" + shop.stampCode(1).qrToken() + "\"}");

        String cookie = claimed.headers().get("Set-Cookie");
        assertThat(cookie).startsWith("lt_card_").doesNotContain("Secure");
        assertThat(phone.get("/v1/cards", "Cookie: " + cookie.split(";", 2)[0]).body())
                .contains("\"currentStamps\":1");
    }

    @Test
    void aCookieThatWasSetWithoutSecureIsSwappedForASecureOneOverTls() {
        String cookie = "Cookie: lt_session=" + signInAtThePc().refreshToken();

        Knock.Answer renewed = phone.encrypted().post("/v1/admins/refresh", "{}", FROM_THE_PAGE, cookie);

        assertThat(renewed.status()).isEqualTo(200);
        assertThat(renewed.headers().get("Set-Cookie"))
                .contains("Path=/v1/admins")
                .endsWith("; Secure");
    }

    @Test
    void aCookieThatHasCrossedTheNetworkInTheClearEndsItsSession() {
        String token = signInAtThePc().refreshToken();

        Knock.Answer refused = phone.post("/v1/admins/refresh", "{}", FROM_THE_PAGE, "Cookie: lt_session=" + token);

        assertThat(requiresHttps(refused)).isTrue();
        assertThat(refused.headers().get("Set-Cookie"))
                .startsWith("lt_session=;")
                .contains("Max-Age=0");
        assertThat(SERVER.customer().refusal(AccountRoutes.REFRESH, new RefreshToken(token)))
                .isEqualTo(CoreError.SESSION_EXPIRED);
    }

    @Test
    void theLiveSocketTakesNoAccessTokenInTheClear() {
        Map<String, String> hello = Map.of("accessToken", signInAtThePc().accessToken());

        try (LiveListener fromElsewhere =
                LiveListener.withHeaders(SERVER.site(), Map.of("X-Forwarded-Host", "shop-pc.test"), hello)) {
            assertThat(fromElsewhere.events()).isEmpty();
            assertThat(fromElsewhere.awaitClosed()).isEqualTo(CoreError.HTTPS_REQUIRED);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            127.0.0.1 | localhost:8417 | Origin: http://localhost:8417      | 200
            127.0.0.1 | [::1]:8417     | X-Forwarded-For: 127.0.0.1         | 200
            127.0.0.1 | 127.0.0.1:8417 | X-Forwarded-For: 203.0.113.9       | 403
            127.0.0.1 | 127.0.0.1:8417 | X-Real-IP: 203.0.113.9             | 403
            127.0.0.1 | 127.0.0.1:8417 | Forwarded: for="[2001:db8::1]:47"  | 403
            127.0.0.1 | 127.0.0.1:8417 | X-Forwarded-Host: karte.example    | 403
            127.0.0.1 | 127.0.0.1:8417 | Origin: http://karte.example       | 403
            127.0.0.1 | karte.example  | X-Forwarded-Proto: https           | 403
            127.0.0.9 | karte.example  | X-Forwarded-Proto: https           | 200
            127.0.0.9 | karte.example  | X-Forwarded-Proto: http            | 403
            127.0.0.9 | karte.example  | X-Forwarded-Proto: http, https     | 403
            127.0.0.9 | karte.example  | X-Forwarded-For: 203.0.113.9       | 403
            """)
    void comingFromLoopbackProvesNothing(String peer, String host, String header, int status) {
        Knock caller = Knock.at(SERVER.url().getPort(), host).from(peer);

        assertThat(caller.post("/v1/admins/login", credentials(), header).status())
                .isEqualTo(status);
    }

    @Test
    void aTunnelWithAnHttpsAddressCountsAsEncryptedUnlessItSaysOtherwise() {
        try (TestServer server = TestServer.start(options -> options.registration(RegistrationMode.SETUP))) {
            TestShop owner = server.shop();
            String body = Json.MAPPER.writeValueAsString(new Credentials(owner.email(), TestShop.PASSWORD));
            Knock tunnel = Knock.at(server.url().getPort(), "karte.example");
            Knock inTheWifi = Knock.at(server.url().getPort(), "shop-pc.test:8417");

            owner.call(
                    ReachRoutes.CHANGE,
                    new ReachChange(server.folderToken(), ReachSettings.tunnel("https://karte.example", null, null)));
            assertThat(tunnel.post("/v1/admins/login", body).status()).isEqualTo(200);
            assertThat(requiresHttps(tunnel.post("/v1/admins/login", body, "X-Forwarded-Proto: http")))
                    .isTrue();
            assertThat(requiresHttps(inTheWifi.post("/v1/admins/login", body))).isTrue();

            // frp overwrites the header of the proxy in front of it.
            owner.call(
                    ReachRoutes.CHANGE,
                    new ReachChange(
                            server.folderToken(),
                            ReachSettings.tunnel("https://karte.example", TunnelProgram.FRPC, "serverPort = 7000")));
            assertThat(tunnel.post("/v1/admins/login", body, "X-Forwarded-Proto: http")
                            .status())
                    .isEqualTo(200);
        }
    }
}
