package de.lokaltreu.server.contract;

import static de.lokaltreu.api.wire.Caller.ADMIN;
import static de.lokaltreu.api.wire.Caller.ANYONE;
import static de.lokaltreu.api.wire.Caller.CARD;
import static de.lokaltreu.api.wire.Caller.COUNTER;
import static de.lokaltreu.api.wire.Caller.MEMBER;
import static de.lokaltreu.api.wire.Caller.NEW_DEVICE;
import static de.lokaltreu.api.wire.Caller.OWNER;
import static de.lokaltreu.api.wire.Caller.SUSPENDED_MEMBER;

import de.lokaltreu.api.accounts.AccountRoutes;
import de.lokaltreu.api.accounts.Session;
import de.lokaltreu.api.cashbox.imports.ImportChoices;
import de.lokaltreu.api.catalog.ApiCatalog;
import de.lokaltreu.api.club.show.ShowEvent;
import de.lokaltreu.api.live.LiveEvent;
import de.lokaltreu.api.live.LiveHello;
import de.lokaltreu.api.members.Joined;
import de.lokaltreu.api.push.PushMessage;
import de.lokaltreu.api.wire.Binary;
import de.lokaltreu.api.wire.Caller;
import de.lokaltreu.api.wire.Json;
import de.lokaltreu.api.wire.None;
import de.lokaltreu.api.wire.Problem;
import de.lokaltreu.api.wire.Route;
import de.lokaltreu.api.wire.Upload;
import de.lokaltreu.server.kernel.routing.Endpoint;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;
import tools.jackson.dataformat.yaml.YAMLMapper;
import tools.jackson.dataformat.yaml.YAMLWriteFeature;

/** Writes docs/openapi.yaml from a list of routes. */
final class OpenApiDocument {
    private static final String SCHEMAS = "#/components/schemas/";
    private static final YAMLMapper YAML = YAMLMapper.builder()
            .enable(
                    YAMLWriteFeature.MINIMIZE_QUOTES,
                    YAMLWriteFeature.ALWAYS_QUOTE_NUMBERS_AS_STRINGS,
                    YAMLWriteFeature.LITERAL_BLOCK_STYLE)
            .disable(YAMLWriteFeature.WRITE_DOC_START_MARKER, YAMLWriteFeature.SPLIT_LINES)
            .build();

    private final Schemas schemas = new Schemas();
    private final List<String> patched = new ArrayList<>();
    private final ObjectNode document;

    private OpenApiDocument() throws IOException {
        try (InputStream frame = OpenApiDocument.class.getResourceAsStream("/openapi-frame.yaml")) {
            document = (ObjectNode) YAML.readTree(frame);
        }
    }

    static String of(List<Endpoint<?, ?>> endpoints) throws IOException {
        var openApi = new OpenApiDocument();
        endpoints.stream()
                .sorted(Comparator.<Endpoint<?, ?>, String>comparing(
                                each -> each.route().path())
                        .thenComparing(each -> each.route().method()))
                .forEach(openApi::add);
        return "# Generated from the server's routes; see developing/checks.md.\n"
                + YAML.writeValueAsString(openApi.finish());
    }

    private ObjectNode finish() {
        List.of(
                        Problem.class,
                        LiveHello.class,
                        LiveEvent.class,
                        ShowEvent.class,
                        PushMessage.class,
                        ImportChoices.class)
                .forEach(schemas::reference);
        ObjectNode definitions = schemas.definitions();
        // A client reads all live events from one socket, so they share one schema.
        definitions.withObject("/LiveEvent/properties").setAll((ObjectNode)
                definitions.remove("ShowEvent").get("properties"));
        patched.forEach(name -> addPatchOf(name, definitions));
        ArrayNode codes =
                definitions.withObject("/Problem/properties/error_code").putArray("examples");
        ApiCatalog.ERROR_CODES.forEach(code -> codes.add(code.name()));
        ObjectNode sorted = document.withObject("/components/schemas");
        new TreeSet<>(definitions.propertyNames()).forEach(name -> sorted.set(name, definitions.get(name)));
        return document;
    }

    /** The record's fields with none required, in its parts too. */
    private static void addPatchOf(String name, ObjectNode definitions) {
        ObjectNode patch = (ObjectNode) definitions.get(name).deepCopy();
        patch.remove("required");
        // A list is replaced whole, so its items stay as they are.
        List<JsonNode> items = patch.findValues("items");
        for (JsonNode reference : patch.findParents("$ref")) {
            String part = reference.get("$ref").asString().substring(SCHEMAS.length());
            if (definitions.get(part).has("properties") && !items.contains(reference)) {
                addPatchOf(part, definitions);
                ((ObjectNode) reference).put("$ref", SCHEMAS + part + "Patch");
            }
        }
        definitions.set(name + "Patch", patch);
    }

    private void add(Endpoint<?, ?> endpoint) {
        Route<?, ?> route = endpoint.route();
        ObjectNode operation = document.withObject("/paths")
                .withObjectProperty(route.path())
                .putObject(route.method().toLowerCase(Locale.ROOT));
        operation.put("summary", route.summary());
        operation.put(
                "description",
                route.callers().stream()
                        .map(OpenApiDocument::describe)
                        .collect(Collectors.joining(", ", "Called by: ", ".")));
        ArrayNode security = operation.putArray("security");
        route.callers().stream()
                .map(OpenApiDocument::scheme)
                .flatMap(Optional::stream)
                .distinct()
                .forEach(scheme -> security.addObject().putArray(scheme));
        ArrayNode parameters = parameters(route);
        if (!parameters.isEmpty()) {
            operation.set("parameters", parameters);
        }
        if (route.isPatch()) {
            schemas.reference(route.fields());
            patched.add(route.fields().getSimpleName());
            operation
                    .withObject("/requestBody")
                    .put("required", true)
                    .withObject("/content/application~1json/schema")
                    .put("$ref", SCHEMAS + route.fields().getSimpleName() + "Patch");
        } else if (!route.inputIsQuery() && route.input() != None.class) {
            ObjectNode body = operation.putObject("requestBody").put("required", !allOptional(route.input()));
            content(body, Json.MAPPER.constructType(route.input()));
        }
        ObjectNode responses = operation.putObject("responses");
        content(responses.putObject(Integer.toString(route.status())).put("description", "Done"), route.answer());
        endpoint.otherStatus()
                .ifPresent(status -> responses.putObject(status.toString()).put("description", "Nothing new"));
        responses.putObject("default").put("$ref", "#/components/responses/Problem");
    }

    private ArrayNode parameters(Route<?, ?> route) {
        ArrayNode parameters = Json.MAPPER.createArrayNode();
        Map<String, Boolean> shared = new LinkedHashMap<>();
        shared.put("Id", route.hasId());
        shared.put("IdempotencyKey", route.needsKey());
        shared.put("Expand", route.expandable());
        shared.put("TenantId", route.callers().stream().anyMatch(Caller::hasMembership));
        shared.put("Shop", route.callers().contains(Caller.CARD));
        shared.put("SetupToken", route.equals(AccountRoutes.REGISTER));
        shared.put(
                "SessionCookie",
                route.answer().hasRawClass(Session.class)
                        || route.answer().hasRawClass(Joined.class)
                        || route.equals(AccountRoutes.LOGOUT));
        shared.forEach((name, applies) -> {
            if (applies) {
                parameters.addObject().put("$ref", "#/components/parameters/" + name);
            }
        });
        Pattern.compile("\\{(\\w+)}")
                .matcher(route.path())
                .results()
                .map(found -> found.group(1))
                .filter(name -> !name.equals("id"))
                .forEach(name -> parameters
                        .addObject()
                        .put("name", name)
                        .put("in", "path")
                        .put("required", true)
                        .putObject("schema")
                        .put("type", "string"));
        if (route.input() == Upload.class) {
            parameters
                    .addObject()
                    .put("name", Upload.DRY_RUN)
                    .put("in", "query")
                    .put("description", "Changes nothing, and needs no Idempotency-Key")
                    .putObject("schema")
                    .put("type", "boolean");
        }
        if (route.inputIsQuery() && route.input().isRecord()) {
            schemas.reference(route.input());
            for (RecordComponent field : route.input().getRecordComponents()) {
                parameters
                        .addObject()
                        .put("name", field.getName())
                        .put("in", "query")
                        .put("required", !isOptional(field))
                        .putObject("schema")
                        .put("$ref", SCHEMAS + route.input().getSimpleName() + "/properties/" + field.getName());
            }
        }
        return parameters;
    }

    private void content(ObjectNode holder, JavaType type) {
        if (type.hasRawClass(Binary.class)) {
            holder.putObject("content").putObject("*/*");
        } else if (type.hasRawClass(Upload.class)) {
            ObjectNode form =
                    holder.withObject("/content/multipart~1form-data/schema").put("type", "object");
            form.putArray("required").add(Upload.FILE);
            form.withObject("/properties/file")
                    .put("type", "array")
                    .putObject("items")
                    .put("contentMediaType", "application/octet-stream");
        } else if (!type.hasRawClass(None.class)) {
            holder.putObject("content").putObject("application/json").set("schema", schemas.reference(type));
        }
    }

    private static boolean allOptional(Class<?> input) {
        return Arrays.stream(input.getRecordComponents()).allMatch(OpenApiDocument::isOptional);
    }

    private static boolean isOptional(RecordComponent field) {
        return field.getAnnotatedType().isAnnotationPresent(Nullable.class);
    }

    private static String describe(Caller caller) {
        return caller.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    private static Optional<String> scheme(Caller caller) {
        return switch (caller) {
            case ANYONE -> Optional.empty();
            case ACCOUNT, OWNER, ADMIN, MEMBER, SUSPENDED_MEMBER -> Optional.of("account");
            case DEVICE, COUNTER, DOOR, BAR, WAITER, CLOAKROOM, DJ, LOCKED_DEVICE, NEW_DEVICE -> Optional.of("device");
            case CARD -> Optional.of("card");
            case ARRIVAL -> Optional.of("arrival");
        };
    }
}
