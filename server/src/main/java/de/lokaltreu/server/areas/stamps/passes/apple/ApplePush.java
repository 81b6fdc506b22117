package de.lokaltreu.server.areas.stamps.passes.apple;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.Certificate;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLHandshakeException;
import javax.net.ssl.TrustManagerFactory;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Sends the empty push that makes an iPhone ask for its passes. Apple's push service takes HTTP/2 alone. */
public final class ApplePush {
    private static final Logger LOG = LoggerFactory.getLogger(ApplePush.class);
    private static final Pattern TOKEN_IS_DEAD =
            Pattern.compile("BadDeviceToken|DeviceTokenNotForTopic|Unregistered|ExpiredToken");

    public enum Outcome {
        SENT,
        DEVICE_GONE,
        REFUSED,
        UNREACHABLE
    }

    private final URI service;
    private final @Nullable KeyStore trusted;
    private final Duration timeout;
    /** Apple asks that a connection be kept, and ties it to one certificate. */
    private final LoadingCache<PassCertificate, HttpClient> clients =
            Caffeine.newBuilder().expireAfterAccess(Duration.ofHours(1)).build(this::connect);

    /** {@code trusted} is null for the system's authorities. */
    public ApplePush(URI service, @Nullable KeyStore trusted, Duration timeout) {
        this.service = service;
        this.trusted = trusted;
        this.timeout = timeout;
    }

    public CompletableFuture<Outcome> send(PassCertificate sender, String pushToken) {
        HttpRequest request = HttpRequest.newBuilder(service.resolve("/3/device/" + pushToken))
                .timeout(timeout)
                .header("apns-topic", sender.passType())
                .POST(HttpRequest.BodyPublishers.ofString("{}"))
                .build();
        return clients.get(sender)
                .sendAsync(request, HttpResponse.BodyHandlers.ofString())
                .orTimeout(timeout.toMillis(), TimeUnit.MILLISECONDS)
                .handle((answer, failure) -> {
                    if (failure == null) {
                        return outcome(answer);
                    }
                    // A connection that has fallen silent would be used again.
                    clients.invalidate(sender);
                    return failure.getCause() instanceof SSLHandshakeException ? Outcome.REFUSED : Outcome.UNREACHABLE;
                });
    }

    private static Outcome outcome(HttpResponse<String> answer) {
        int status = answer.statusCode();
        if (status == 200) {
            return Outcome.SENT;
        }
        if (status == 429 || status >= 500) {
            return Outcome.UNREACHABLE;
        }
        if (status == 410 || TOKEN_IS_DEAD.matcher(answer.body()).find()) {
            return Outcome.DEVICE_GONE;
        }
        LOG.warn("Apple refused a push with status {}: {}", status, answer.body());
        return Outcome.REFUSED;
    }

    private HttpClient connect(PassCertificate sender) throws GeneralSecurityException, IOException {
        char[] noPassword = {};
        KeyStore own = KeyStore.getInstance("PKCS12");
        own.load(null, null);
        own.setKeyEntry(
                "pass", sender.key(), noPassword, new Certificate[] {sender.certificate(), sender.intermediate()});
        KeyManagerFactory keys = KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
        keys.init(own, noPassword);
        TrustManagerFactory trust = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
        trust.init(trusted);
        SSLContext tls = SSLContext.getInstance("TLS");
        tls.init(keys.getKeyManagers(), trust.getTrustManagers(), null);
        return HttpClient.newBuilder()
                .version(HttpClient.Version.HTTP_2)
                .sslContext(tls)
                .connectTimeout(timeout)
                .build();
    }
}
