package de.lokaltreu.desktop.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.lokaltreu.api.wire.Binary;
import de.lokaltreu.api.wire.Headers;
import de.lokaltreu.api.wire.Json;
import de.lokaltreu.api.wire.None;
import de.lokaltreu.api.wire.Route;
import de.lokaltreu.api.wire.Upload;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.StringJoiner;
import java.util.UUID;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/**
 * One action as it goes over the wire. Every attempt at it carries the same key.
 *
 * @param file what a GET writes its answer into, and what any other request sends, where that is too large for memory
 */
record ApiRequest(
        String method,
        String path,
        String query,
        @Nullable Binary body,
        String key,
        @Nullable Path file) {
    static <I> ApiRequest of(Route<I, ?> route, @Nullable UUID id, I input) {
        if (route.hasId() == (id == null)) {
            throw new IllegalArgumentException(route + (id == null ? " needs an id" : " takes no id"));
        }
        StringJoiner query = new StringJoiner("&", "?", "").setEmptyValue("");
        Binary body = null;
        if (input instanceof Binary file) {
            body = file;
        } else if (input instanceof Upload files) {
            body = files.asBody();
            query.add(Upload.DRY_RUN + "=" + files.dryRun());
        } else if (!(input instanceof None) && route.inputIsQuery()) {
            JsonNode fields = Json.MAPPER.valueToTree(input);
            fields.forEachEntry((name, value) -> query.add(name + "=" + URLEncoder.encode(value.asString(), UTF_8)));
        } else if (!(input instanceof None)) {
            body = new Binary("application/json", Json.MAPPER.writeValueAsBytes(input));
        }
        if (route.expandable()) {
            query.add("expand=true");
        }
        return new ApiRequest(
                route.method(), id == null ? route.path() : route.pathFor(id), query.toString(), body, newKey(), null);
    }

    static ApiRequest get(String pathAndQuery) {
        URI target = URI.create(pathAndQuery);
        if (target.getRawAuthority() != null || !pathAndQuery.startsWith("/")) {
            throw new IllegalArgumentException("Not a path on the server: " + pathAndQuery);
        }
        String query = target.getRawQuery();
        return new ApiRequest("GET", target.getRawPath(), query == null ? "" : "?" + query, null, newKey(), null);
    }

    static ApiRequest withFile(Route<?, ?> route, @Nullable UUID id, Path file) {
        return new ApiRequest(route.method(), id == null ? route.path() : route.pathFor(id), "", null, newKey(), file);
    }

    HttpResponse<byte[]> send(HttpClient client, HttpRequest attempt) throws IOException, InterruptedException {
        if (file == null || !method.equals("GET")) {
            return client.send(attempt, HttpResponse.BodyHandlers.ofByteArray());
        }
        Path target = file;
        var download = client.sendAsync(
                attempt,
                head -> head.statusCode() == 200
                        ? HttpResponse.BodySubscribers.mapping(
                                HttpResponse.BodySubscribers.ofFile(
                                        target, StandardOpenOption.WRITE, StandardOpenOption.TRUNCATE_EXISTING),
                                written -> new byte[0])
                        : HttpResponse.BodySubscribers.ofByteArray());
        try {
            // A request's own timeout ends with the answer's headers.
            return download.get(attempt.timeout().orElseThrow().toMillis(), TimeUnit.MILLISECONDS);
        } catch (ExecutionException | TimeoutException e) {
            throw e.getCause() instanceof IOException cause ? cause : new IOException(e);
        } finally {
            download.cancel(true);
        }
    }

    HttpRequest attempt(URI server, Credential credential, Duration timeout) {
        HttpRequest.Builder request =
                HttpRequest.newBuilder(URI.create(server + path + query)).timeout(timeout);
        request.setHeader("User-Agent", "Lokaltreu (" + System.getProperty("os.name") + ")");
        if (!method.equals("GET")) {
            request.setHeader(Headers.IDEMPOTENCY_KEY, key);
        }
        credential.headers(method, path, key).forEach(request::setHeader);
        if (file != null && !method.equals("GET")) {
            try {
                return request.setHeader("Content-Type", "application/octet-stream")
                        .method(method, HttpRequest.BodyPublishers.ofFile(file))
                        .build();
            } catch (FileNotFoundException e) {
                throw new UncheckedIOException(e);
            }
        }
        if (body == null) {
            return request.method(method, HttpRequest.BodyPublishers.noBody()).build();
        }
        return request.setHeader("Content-Type", body.mediaType())
                .method(method, HttpRequest.BodyPublishers.ofByteArray(body.bytes()))
                .build();
    }

    /** Without the key, which unlocks the stored answer. */
    @Override
    public String toString() {
        return method + " " + path;
    }

    private static String newKey() {
        return UUID.randomUUID().toString();
    }
}
