package de.lokaltreu.api.devices;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.lokaltreu.api.wire.Headers;
import java.time.Duration;
import java.util.Base64;
import java.util.Map;
import org.bouncycastle.math.ec.rfc8032.Ed25519;

/**
 * A device's signature on one request, as its four headers carry it.
 *
 * @param key the raw Ed25519 public key, base64url
 * @param timestamp Unix seconds
 * @param jti the request's idempotency key
 */
public record DeviceProof(String key, long timestamp, String jti, String signature) {

    /** How far the timestamp may be from the server's clock. */
    public static final Duration TOLERANCE = Duration.ofSeconds(30);

    static byte[] signedText(String method, String path, long timestamp, String jti) {
        return (method + "|" + path + "|" + timestamp + "|" + jti).getBytes(UTF_8);
    }

    /** Whether the signature fits the key and this request. The path has no query. */
    public boolean verifies(String method, String path) {
        try {
            byte[] publicKey = rawKey();
            byte[] proof = Base64.getUrlDecoder().decode(signature);
            byte[] text = signedText(method, path, timestamp, jti);
            return publicKey.length == Ed25519.PUBLIC_KEY_SIZE
                    && proof.length == Ed25519.SIGNATURE_SIZE
                    && Ed25519.verify(proof, 0, publicKey, 0, text, 0, text.length);
        } catch (IllegalArgumentException notBase64) {
            return false;
        }
    }

    public byte[] rawKey() {
        return Base64.getUrlDecoder().decode(key);
    }

    public Map<String, String> headers() {
        return Map.of(
                Headers.DEVICE_KEY, key,
                Headers.DEVICE_TIMESTAMP, Long.toString(timestamp),
                Headers.IDEMPOTENCY_KEY, jti,
                Headers.DEVICE_PROOF, signature);
    }
}
