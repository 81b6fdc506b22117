package de.lokaltreu.server.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.lokaltreu.api.wire.Binary;
import de.lokaltreu.api.wire.Headers;
import de.lokaltreu.api.wire.Json;
import de.lokaltreu.api.wire.None;
import de.lokaltreu.api.wire.Route;
import de.lokaltreu.api.wire.Upload;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpRequest;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import tools.jackson.databind.JsonNode;

/** An HTTP request that a test can shape freely. A POST that needs an idempotency key starts with a fresh one. */
public record Request(
        Route<?, ?> route,
        String method,
        String path,
        Map<String, String> query,
        Map<String, String> headers,
        Object body) {
    public static Request to(Route<?, ?> route) {
        // A test that cares about any parameter but the id writes its own path.
        var request = new Request(
                route, route.method(), route.path().replaceAll("\\{(?!id})\\w+}", "x"), Map.of(), Map.of(), null);
        return route.needsKey() ? request.key(UUID.randomUUID().toString()) : request;
    }

    public static <I> Request to(Route<I, ?> route, I input) {
        return to(route).input(input);
    }

    /** For a path that is no route. */
    public static Request raw(String method, String path) {
        return new Request(null, method, path, Map.of(), Map.of(), null);
    }

    public Request id(Object id) {
        return new Request(route, method, path.replace("{id}", String.valueOf(id)), query, headers, body);
    }

    /** As the query of a GET, and otherwise as the body. */
    public Request input(Object input) {
        if (input instanceof None) {
            return this;
        }
        if (input instanceof Upload files) {
            return input(files.asBody()).query(Upload.DRY_RUN, files.dryRun());
        }
        if (input instanceof Binary file) {
            return new Request(route, method, path, query, headers, file.bytes())
                    .header("Content-Type", file.mediaType());
        }
        if (!method.equals("GET")) {
            return body(Json.MAPPER.writeValueAsString(input));
        }
        Request request = this;
        for (Map.Entry<String, JsonNode> field :
                Json.MAPPER.<JsonNode>valueToTree(input).properties()) {
            request = request.query(field.getKey(), field.getValue().asString());
        }
        return request;
    }

    public Request body(String json) {
        return new Request(route, method, path, query, headers, json).header("Content-Type", "application/json");
    }

    public Request query(String name, Object value) {
        return new Request(route, method, path, with(query, name, value), headers, body);
    }

    /** A null removes the header. */
    public Request header(String name, Object value) {
        return new Request(route, method, path, query, with(headers, name, value), body);
    }

    /** As a proxy passes on what a client has sent it by HTTPS. */
    public Request forwardedFor(String address) {
        return header("X-Forwarded-For", address).header("X-Forwarded-Proto", "https");
    }

    public Request key(String idempotencyKey) {
        return header(Headers.IDEMPOTENCY_KEY, idempotencyKey);
    }

    public Request expanded() {
        return query("expand", true);
    }

    private static Map<String, String> with(Map<String, String> present, String name, Object value) {
        Map<String, String> changed = new LinkedHashMap<>(present);
        changed.compute(name, (unused, old) -> value == null ? null : value.toString());
        return changed;
    }

    HttpRequest toHttp(URI server) {
        String parameters = query.entrySet().stream()
                .map(each -> each.getKey() + "=" + URLEncoder.encode(each.getValue(), UTF_8))
                .collect(Collectors.joining("&"));
        byte[] bytes = body instanceof String text ? text.getBytes(UTF_8) : (byte[]) body;
        HttpRequest.Builder http = HttpRequest.newBuilder(
                        URI.create(server + path + (parameters.isEmpty() ? "" : "?" + parameters)))
                .timeout(Duration.ofSeconds(60))
                .method(
                        method,
                        bytes == null
                                ? HttpRequest.BodyPublishers.noBody()
                                : HttpRequest.BodyPublishers.ofByteArray(bytes));
        headers.forEach(http::header);
        return http.build();
    }
}
