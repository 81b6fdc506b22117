package de.lokaltreu.server.areas.stamps.passes.google;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JOSEObjectType;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.JWSObject;
import com.nimbusds.jose.Payload;
import com.nimbusds.jose.crypto.RSASSASigner;
import de.lokaltreu.api.stamps.StampError;
import de.lokaltreu.api.wire.Json;
import de.lokaltreu.server.kernel.errors.Refusal;
import java.io.IOException;
import java.io.StringReader;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.PrivateKey;
import java.security.spec.PKCS8EncodedKeySpec;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.bouncycastle.util.io.pem.PemReader;
import tools.jackson.databind.JsonNode;

/** An issuer account of Google Wallet, with a service account that may act for it. */
public record GoogleIssuer(String id, String clientEmail, PrivateKey key) {
    /** Takes no address from the file, so whoever brings one cannot aim the server anywhere. */
    public static GoogleIssuer read(String id, byte[] keyFile) {
        try {
            JsonNode file = Json.MAPPER.readTree(keyFile);
            byte[] key = new PemReader(
                            new StringReader(file.required("private_key").asString()))
                    .readPemObject()
                    .getContent();
            var issuer = new GoogleIssuer(
                    id,
                    file.required("client_email").asString(),
                    KeyFactory.getInstance("RSA").generatePrivate(new PKCS8EncodedKeySpec(key)));
            if (issuer.clientEmail.matches("[\\w.-]{1,100}@[\\w.-]{1,100}")
                    && !issuer.sign(Map.of()).isEmpty()) {
                return issuer;
            }
        } catch (IOException | GeneralSecurityException | RuntimeException unreadable) {
            throw Refusal.of(StampError.GOOGLE_KEY_UNREADABLE);
        }
        throw Refusal.of(StampError.GOOGLE_KEY_UNREADABLE);
    }

    /** It names a pass that Google has already, and so stays within the 1,800 characters that Google allows. */
    public String saveLink(String serial, String origin, Instant now) {
        return "https://pay.google.com/gp/v/save/"
                + sign(Map.of(
                        "aud",
                        "google",
                        "typ",
                        "savetowallet",
                        "iat",
                        now.getEpochSecond(),
                        "origins",
                        List.of(origin),
                        "payload",
                        Map.of("loyaltyObjects", List.of(Map.of("id", idOf(serial))))));
    }

    String idOf(Object name) {
        return id + "." + name;
    }

    String sign(Map<String, Object> claims) {
        Map<String, Object> all = new TreeMap<>(claims);
        all.put("iss", clientEmail);
        var token = new JWSObject(
                new JWSHeader.Builder(JWSAlgorithm.RS256)
                        .type(JOSEObjectType.JWT)
                        .build(),
                new Payload(all));
        try {
            token.sign(new RSASSASigner(key));
        } catch (JOSEException e) {
            throw new IllegalStateException(e);
        }
        return token.serialize();
    }

    @Override
    public String toString() {
        return id;
    }
}
