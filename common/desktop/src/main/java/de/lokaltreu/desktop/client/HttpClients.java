package de.lokaltreu.desktop.client;

import de.lokaltreu.api.wire.Fingerprint;
import java.net.http.HttpClient;
import java.security.NoSuchAlgorithmException;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import javax.net.ssl.SSLContext;

/** The one place where an HTTP client is handed out, and so the one that keeps plain HTTP on this machine. */
final class HttpClients {
    /** One for each default context, which a program may replace while it runs. */
    private static final Map<SSLContext, HttpClient> SYSTEM_TRUST = new ConcurrentHashMap<>();

    /** One for each pin, or a connection that one had accepted would be reused for another. */
    private static final Map<Fingerprint, HttpClient> PINNED = new ConcurrentHashMap<>();

    private HttpClients() {}

    static HttpClient to(ServerEndpoint endpoint) {
        if (!endpoint.usesTls() && !ServerEndpoint.isLoopback(endpoint.url())) {
            throw new Untrusted(Untrusted.Reason.UNENCRYPTED, endpoint, null);
        }
        Fingerprint pin = endpoint.pin();
        return pin == null ? withSystemTrust() : PINNED.computeIfAbsent(pin, HttpClients::trustingOnly);
    }

    private static HttpClient withSystemTrust() {
        try {
            return SYSTEM_TRUST.computeIfAbsent(
                    SSLContext.getDefault(),
                    context -> builder().sslContext(context).build());
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    private static HttpClient trustingOnly(Fingerprint pin) {
        return builder().sslContext(FingerprintTrust.accepting(pin::equals)).build();
    }

    private static HttpClient.Builder builder() {
        return HttpClient.newBuilder()
                .version(HttpClient.Version.HTTP_1_1)
                // A redirect would carry the credentials to wherever it points.
                .followRedirects(HttpClient.Redirect.NEVER)
                .connectTimeout(Duration.ofSeconds(2));
    }
}
