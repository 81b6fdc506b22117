package de.lokaltreu.server.areas.stamps.passes.google;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import de.lokaltreu.api.stamps.wallet.WalletFailure;
import de.lokaltreu.api.wire.Json;
import de.lokaltreu.server.kernel.network.OutboundHttp;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import tools.jackson.databind.node.ObjectNode;

/** Google Wallet's REST API, with the access tokens that it takes. */
public final class GoogleWalletApi {
    private static final Logger LOG = LoggerFactory.getLogger(GoogleWalletApi.class);
    private static final String SCOPE = "https://www.googleapis.com/auth/wallet_object.issuer";

    /** Ends a request that Google has not carried out. */
    public static final class Failed extends RuntimeException {
        private static final long serialVersionUID = 1L;

        public final WalletFailure reason;

        Failed(HttpResponse<String> answer) {
            super("Status " + answer.statusCode(), null, false, false);
            int status = answer.statusCode();
            // 409 is another server's insert of the same class.
            reason =
                    status == 409 || status == 429 || status >= 500 ? WalletFailure.UNREACHABLE : WalletFailure.REFUSED;
            if (reason == WalletFailure.REFUSED) {
                LOG.warn(
                        "Google refused a request with status {}: {}",
                        status,
                        answer.body().replaceAll("\\s+", " "));
            }
        }
    }

    private final URI api;
    private final URI tokenService;
    private final Duration timeout;
    private final Supplier<Instant> clock;
    /** A token holds for an hour. */
    private final Cache<GoogleIssuer, CompletableFuture<String>> tokens =
            Caffeine.newBuilder().expireAfterWrite(Duration.ofMinutes(50)).build();

    public GoogleWalletApi(URI api, URI tokenService, Duration timeout, Supplier<Instant> clock) {
        this.api = api;
        this.tokenService = tokenService;
        this.timeout = timeout;
        this.clock = clock;
    }

    /** Replaces a resource of this kind, such as {@code loyaltyObject}. One that is missing is made if {@code orInsert}. */
    public CompletableFuture<Void> put(GoogleIssuer issuer, String kind, ObjectNode resource, boolean orInsert) {
        String collection = "/walletobjects/v1/" + kind;
        return call(issuer, "PUT", collection + "/" + resource.get("id").asString(), resource)
                .thenCompose(answer -> answer.statusCode() == 404 && orInsert
                        ? call(issuer, "POST", collection, resource)
                        : CompletableFuture.completedFuture(answer))
                .thenAccept(answer -> {
                    if (answer.statusCode() != 200 && (orInsert || answer.statusCode() != 404)) {
                        throw new Failed(answer);
                    }
                });
    }

    /** A token may be revoked before its time, so a 401 gets one more try. */
    private CompletableFuture<HttpResponse<String>> call(
            GoogleIssuer issuer, String method, String path, ObjectNode resource) {
        return attempt(issuer, method, path, resource)
                .thenCompose(answer -> answer.statusCode() == 401
                        ? attempt(issuer, method, path, resource)
                        : CompletableFuture.completedFuture(answer));
    }

    private CompletableFuture<HttpResponse<String>> attempt(
            GoogleIssuer issuer, String method, String path, ObjectNode resource) {
        CompletableFuture<String> token = tokens.get(issuer, this::newToken);
        return token.thenCompose(text -> send(HttpRequest.newBuilder(api.resolve(path))
                        .header("Authorization", "Bearer " + text)
                        .header("Content-Type", "application/json")
                        .method(method, HttpRequest.BodyPublishers.ofString(resource.toString()))))
                .whenComplete((answer, failure) -> {
                    if (failure != null || answer.statusCode() == 401) {
                        tokens.asMap().remove(issuer, token);
                    }
                });
    }

    private CompletableFuture<String> newToken(GoogleIssuer issuer) {
        long now = clock.get().getEpochSecond();
        String assertion =
                issuer.sign(Map.of("aud", tokenService.toString(), "scope", SCOPE, "iat", now, "exp", now + 3600));
        return send(HttpRequest.newBuilder(tokenService)
                        .header("Content-Type", "application/x-www-form-urlencoded")
                        .POST(HttpRequest.BodyPublishers.ofString(
                                "grant_type=urn%3Aietf%3Aparams%3Aoauth%3Agrant-type%3Ajwt-bearer&assertion="
                                        + assertion)))
                .thenApply(answer -> {
                    if (answer.statusCode() != 200) {
                        throw new Failed(answer);
                    }
                    return Json.MAPPER
                            .readTree(answer.body())
                            .required("access_token")
                            .asString();
                });
    }

    private CompletableFuture<HttpResponse<String>> send(HttpRequest.Builder request) {
        return OutboundHttp.client()
                .sendAsync(request.timeout(timeout).build(), HttpResponse.BodyHandlers.ofString())
                .orTimeout(timeout.toMillis(), TimeUnit.MILLISECONDS);
    }
}
