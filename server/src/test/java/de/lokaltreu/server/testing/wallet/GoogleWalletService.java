package de.lokaltreu.server.testing.wallet;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.nimbusds.jose.crypto.RSASSAVerifier;
import com.nimbusds.jwt.SignedJWT;
import de.lokaltreu.api.wire.Json;
import de.lokaltreu.server.kernel.crypto.Secrets;
import java.net.URI;
import java.net.URLDecoder;
import java.security.KeyPair;
import java.security.interfaces.RSAPublicKey;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.Request;
import tools.jackson.databind.JsonNode;

/** Google's token service, Wallet API and save link, as documented. */
public final class GoogleWalletService extends VendorService {
    public static final String ISSUER = "3388000000012345678";

    private static final String ACCOUNT = "wallet@treue.iam.gserviceaccount.com";
    private static final KeyPair KEY = TestAuthority.newKey();
    private static final Pattern PATH = Pattern.compile("/walletobjects/v1/(loyaltyClass|loyaltyObject)(?:/(.+))?");

    final URI url;
    private final Set<String> tokens = ConcurrentHashMap.newKeySet();
    private final Map<String, JsonNode> resources = new ConcurrentHashMap<>();
    private volatile boolean keyRevoked;

    GoogleWalletService() throws Exception {
        url = URI.create("http://127.0.0.1:" + listen(new HttpConnectionFactory()));
    }

    /** Its token service is one that nobody may call. */
    public static String keyFile() {
        return Json.MAPPER.writeValueAsString(Map.of(
                "type",
                "service_account",
                "client_email",
                ACCOUNT,
                "token_uri",
                "http://127.0.0.1:1/token",
                "private_key",
                TestAuthority.pem("PRIVATE KEY", KEY.getPrivate().getEncoded())));
    }

    public void revokeTokens() {
        tokens.clear();
    }

    public void revokeKey(boolean revoked) {
        keyRevoked = revoked;
        revokeTokens();
    }

    /** Follows a save link, and returns the id of the pass. */
    public String save(String link) throws Exception {
        String prefix = "https://pay.google.com/gp/v/save/";
        assertThat(link).startsWith(prefix).hasSizeLessThanOrEqualTo(1800);
        JsonNode claims = verified(link.substring(prefix.length()), "google");
        assertThat(claims.get("typ").asString()).isEqualTo("savetowallet");
        String id = claims.at("/payload/loyaltyObjects/0/id").asString();
        assertThat(pass(id)).isNotNull();
        return id;
    }

    public JsonNode pass(String id) {
        return resources.get("loyaltyObject/" + id);
    }

    public JsonNode classOf(String id) {
        return resources.get("loyaltyClass/" + pass(id).get("classId").asString());
    }

    /** The body of a text on a pass, or null. */
    public String text(String id, String key) {
        return pass(id).get("textModulesData")
                .valueStream()
                .filter(text -> text.get("id").asString().equals(key))
                .map(text -> text.get("body").asString())
                .findFirst()
                .orElse(null);
    }

    public String stamps(String id) {
        return pass(id).at("/loyaltyPoints/balance/string").asString(null);
    }

    @Override
    Answer answer(Request request, String body) throws Exception {
        String path = request.getHttpURI().getPath();
        if (path.equals("/token")) {
            return token(URLDecoder.decode(body, UTF_8));
        }
        if (!tokens.contains(String.valueOf(request.getHeaders().get("Authorization")))) {
            return new Answer(401, "{}");
        }
        Matcher target = PATH.matcher(path);
        assertThat(target.matches()).as(path).isTrue();
        JsonNode resource = Json.MAPPER.readTree(body);
        String id = resource.get("id").asString();
        check(target.group(1), resource);
        if (!id.startsWith(ISSUER + ".")) {
            return new Answer(403, "{}");
        }
        boolean inserts = target.group(2) == null;
        assertThat(request.getMethod() + (inserts ? "" : " " + target.group(2)))
                .isEqualTo(inserts ? "POST" : "PUT " + id);
        String key = target.group(1) + "/" + id;
        if (resources.containsKey(key) == inserts) {
            return new Answer(inserts ? 409 : 404, "{}");
        }
        if (resource.has("classId")
                && !resources.containsKey(
                        "loyaltyClass/" + resource.get("classId").asString())) {
            return new Answer(404, "{}");
        }
        resources.put(key, resource);
        return new Answer(200, body);
    }

    private static void check(String kind, JsonNode resource) {
        assertThat(resource.get("id").asString()).matches("\\d+\\.[\\w.-]+");
        assertThat(resource.propertyNames())
                .as("what would notify the holder")
                .doesNotContain("notifyPreference", "messages");
        assertThat(resource.findValues("sourceUri"))
                .allMatch(source -> source.get("uri").asString().startsWith("https://"));
        if (kind.equals("loyaltyClass")) {
            assertThat(resource.propertyNames()).contains("issuerName", "programName", "programLogo");
            assertThat(resource.get("reviewStatus").asString()).isEqualTo("UNDER_REVIEW");
        } else {
            assertThat(resource.get("state").asString()).isIn("ACTIVE", "COMPLETED", "EXPIRED", "INACTIVE");
            assertThat(resource.path("textModulesData").size()).isLessThanOrEqualTo(10);
            assertThat(resource.at("/loyaltyPoints/label").asString("")).hasSizeLessThanOrEqualTo(9);
            assertThat(resource.at("/loyaltyPoints/balance/string").asString(""))
                    .hasSizeLessThanOrEqualTo(7);
        }
    }

    private Answer token(String form) throws Exception {
        String grant = "grant_type=urn:ietf:params:oauth:grant-type:jwt-bearer&assertion=";
        assertThat(form).startsWith(grant);
        JsonNode claims = verified(form.substring(grant.length()), url + "/token");
        assertThat(claims.get("scope").asString()).isEqualTo("https://www.googleapis.com/auth/wallet_object.issuer");
        assertThat(claims.get("exp").asLong() - claims.get("iat").asLong()).isBetween(1L, 3600L);
        if (keyRevoked) {
            return new Answer(400, "{\"error\":\"invalid_grant\"}");
        }
        String token = Secrets.randomToken();
        tokens.add("Bearer " + token);
        return new Answer(200, "{\"access_token\":\"" + token + "\",\"token_type\":\"Bearer\",\"expires_in\":3600}");
    }

    private static JsonNode verified(String jwt, String audience) throws Exception {
        SignedJWT token = SignedJWT.parse(jwt);
        assertThat(token.verify(new RSASSAVerifier((RSAPublicKey) KEY.getPublic())))
                .isTrue();
        JsonNode claims = Json.MAPPER.readTree(token.getPayload().toString());
        assertThat(List.of(claims.get("iss").asString(), claims.get("aud").asString()))
                .containsExactly(ACCOUNT, audience);
        return claims;
    }
}
