package de.lokaltreu.desktop.client;

import de.lokaltreu.api.wire.CoreError;
import de.lokaltreu.api.wire.MovedTo;
import java.io.IOException;
import java.net.ConnectException;
import java.net.http.HttpClient;
import java.net.http.HttpConnectTimeoutException;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;

/** Gets one request through, trying again while that is quick and can help. */
record RetryingTransport(KnownServer server, Credential credential, Duration timeout) {
    private static final int ATTEMPTS = 3;
    private static final Backoff BACKOFF = new Backoff(Duration.ofMillis(150), Duration.ofSeconds(1));

    HttpResponse<byte[]> send(ApiRequest request) {
        return send(request, () -> {});
    }

    /** {@code onDoubt} runs after each attempt that the server may have acted on without saying so. */
    HttpResponse<byte[]> send(ApiRequest request, Runnable onDoubt) {
        try {
            return sendWhereverItIs(request, onDoubt);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new Unreachable(request + " was interrupted", e);
        }
    }

    private HttpResponse<byte[]> sendWhereverItIs(ApiRequest request, Runnable onDoubt) throws InterruptedException {
        ServerEndpoint usual = server.endpoint();
        try {
            return sendWithRetries(request, usual, onDoubt);
        } catch (Unreachable | Untrusted notThere) {
            if (!server.hasLeft(usual)) {
                throw notThere;
            }
            return sendWithRetries(request, server.endpoint(), onDoubt);
        } catch (Refused refusal) {
            MovedTo destination = refusal.problem().movedTo();
            // A device's key moves with its tenant. An account's tokens must not be shown to another server.
            if (destination == null || !(credential instanceof DeviceCredential)) {
                throw refusal;
            }
            server.followMove(usual, destination);
            return sendWithRetries(request, server.endpoint(), onDoubt);
        }
    }

    private HttpResponse<byte[]> sendWithRetries(ApiRequest request, ServerEndpoint endpoint, Runnable onDoubt)
            throws InterruptedException {
        // A silent server gets two attempts, a closed port all of them: somebody is waiting at the counter.
        long lastStart = System.nanoTime() + timeout.toNanos() * 3 / 2;
        HttpClient client = HttpClients.to(endpoint);
        boolean recovered = false;
        int failures = 0;
        while (true) {
            HttpRequest attempt = request.attempt(endpoint.url(), credential, timeout);
            ApiFailure failure;
            boolean connected = true;
            try {
                HttpResponse<byte[]> response = request.send(client, attempt);
                if (response.statusCode() / 100 == 2) {
                    return response;
                }
                failure = ResponseReader.failure(response);
                if (!recovered && failure instanceof Refused refusal && credential.recoverFrom(refusal, response)) {
                    recovered = true;
                    continue;
                }
            } catch (IOException e) {
                connected = !(e instanceof ConnectException || e instanceof HttpConnectTimeoutException);
                ApiFailure silence = new Unreachable("No answer to " + request, e);
                // After an attempt that may have arrived, "nothing was sent" would be untrue.
                failure = failures == 0 ? Untrusted.behind(e, endpoint).orElse(silence) : silence;
            }
            failures++;
            boolean passing = failure instanceof Unreachable || failure.is(CoreError.SERVICE_UNAVAILABLE);
            if (passing && connected) {
                onDoubt.run();
            }
            if (!passing || failures == ATTEMPTS || System.nanoTime() - lastStart > 0) {
                throw failure;
            }
            Thread.sleep(BACKOFF.after(failures).toMillis());
        }
    }
}
