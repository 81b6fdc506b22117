package de.lokaltreu.server.kernel.http;

import static java.util.Objects.requireNonNullElse;

import de.lokaltreu.api.wire.Binary;
import de.lokaltreu.api.wire.CoreError;
import de.lokaltreu.api.wire.Json;
import de.lokaltreu.api.wire.None;
import de.lokaltreu.api.wire.Route;
import de.lokaltreu.api.wire.Upload;
import de.lokaltreu.server.kernel.crypto.Secrets;
import de.lokaltreu.server.kernel.errors.Refusal;
import de.lokaltreu.server.kernel.files.UploadedFile;
import de.lokaltreu.server.kernel.routing.Endpoint;
import de.lokaltreu.server.kernel.routing.InputValidator;
import io.javalin.http.Context;
import tools.jackson.core.JacksonException;
import tools.jackson.core.exc.StreamConstraintsException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.MapperFeature;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** Reads a request's body or query into its route's record. */
final class RequestInput {
    private static final int MAX_JSON_BYTES = 64 * 1024;
    private static final int MAX_PICTURE_BYTES = 25 * 1024 * 1024;
    private static final int MAX_UPLOAD_BYTES = 20 * 1024 * 1024;

    // In a query, numbers and truth values are text.
    private static final JsonMapper QUERY = Json.MAPPER
            .rebuild()
            .enable(MapperFeature.ALLOW_COERCION_OF_SCALARS)
            .build();

    private RequestInput() {}

    static int mostBytes(Endpoint<?, ?> endpoint) {
        return endpoint.mostStreamedBytes().orElseGet(() -> mostBytes(endpoint.route()));
    }

    private static int mostBytes(Route<?, ?> route) {
        return route.input() == Binary.class
                ? MAX_PICTURE_BYTES
                : route.input() == Upload.class ? MAX_UPLOAD_BYTES : MAX_JSON_BYTES;
    }

    /** What tells a retry from another request with the same key. */
    static byte[] identityOf(Object input, SpoolBuffer body) {
        if (input instanceof Upload files) {
            return MultipartParser.digest(files);
        }
        return input instanceof Binary file ? Secrets.hash(file.bytes()) : body.toByteArray();
    }

    @SuppressWarnings("unchecked") // Such an endpoint's input is an UploadedFile.
    static <I> I read(Context http, Endpoint<I, ?> endpoint, SpoolBuffer body) {
        UploadedFile streamed = body::openStream;
        return endpoint.mostStreamedBytes().isPresent() ? (I) streamed : read(http, endpoint.route(), body);
    }

    private static <I> I read(Context http, Route<I, ?> route, SpoolBuffer body) {
        Class<I> type = route.input();
        if (type == Binary.class) {
            return type.cast(
                    new Binary(requireNonNullElse(http.contentType(), "application/octet-stream"), body.toByteArray()));
        }
        if (type == Upload.class) {
            return type.cast(MultipartParser.read(http, body.toByteArray()));
        }
        try {
            JsonNode fields = route.inputIsQuery() ? queryFields(http) : bodyFields(body.toByteArray());
            if (type == None.class) {
                return type.cast(None.NONE);
            }
            return InputValidator.read(route.inputIsQuery() ? QUERY : Json.MAPPER, fields, type);
        } catch (StreamConstraintsException e) {
            throw Refusal.of(
                    CoreError.INVALID_REQUEST,
                    "The JSON is nested deeper than " + Json.MAX_DEPTH + " levels or holds an overlong number");
        } catch (JacksonException e) {
            throw Refusal.of(CoreError.INVALID_REQUEST, "The body is not valid JSON");
        }
    }

    private static JsonNode queryFields(Context http) {
        ObjectNode fields = Json.MAPPER.createObjectNode();
        http.queryParamMap()
                .forEach((name, values) -> values.stream()
                        .filter(value -> !value.isEmpty())
                        .findFirst()
                        .ifPresent(value -> fields.put(name, value)));
        return fields;
    }

    private static JsonNode bodyFields(byte[] body) {
        JsonNode fields = Json.MAPPER.readTree(body);
        if (fields.isMissingNode() || fields.isNull()) {
            return Json.MAPPER.createObjectNode();
        }
        if (!fields.isObject()) {
            throw Refusal.of(CoreError.INVALID_REQUEST, "The body must be a JSON object");
        }
        return fields;
    }
}
