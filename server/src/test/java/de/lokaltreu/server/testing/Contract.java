package de.lokaltreu.server.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.Schema;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.dialect.Dialects;
import de.lokaltreu.api.wire.Problem;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;
import tools.jackson.dataformat.yaml.YAMLMapper;

/** Holds the answers that tests get to the committed docs/openapi.yaml. */
public final class Contract {
    public static final Path FILE = Path.of(System.getProperty("lokaltreu.root"), "docs", "openapi.yaml");

    private static final String LOCATION = "urn:lokaltreu:openapi";
    private static final JsonNode DOCUMENT = new YAMLMapper().readTree(FILE);
    private static final SchemaRegistry REGISTRY = SchemaRegistry.withDefaultDialect(
            Dialects.getOpenApi31(),
            registry -> registry.schemas(
                    Map.of(LOCATION, closed(DOCUMENT.deepCopy()).toString())));
    private static final Map<String, Schema> SCHEMAS = new ConcurrentHashMap<>();

    private Contract() {}

    /** The file lets later releases add fields. This release must send none that it does not describe. */
    private static JsonNode closed(JsonNode document) {
        document.at("/components/schemas").forEach(schema -> {
            if (schema.has("properties")) {
                ((ObjectNode) schema).put("additionalProperties", false);
            }
        });
        return document;
    }

    static void check(Request request, Reply reply) {
        if (reply.status() >= 400) {
            assertThat(reply.header("Content-Type")).as(reply::text).isEqualTo(Problem.MEDIA_TYPE);
            validate("/components/schemas/Problem", reply);
            assertThat(reply.error().status()).isEqualTo(reply.status());
        } else if (request.route() != null) {
            String response = "/paths/" + request.route().path().replace("/", "~1") + "/"
                    + request.method().toLowerCase(Locale.ROOT) + "/responses/" + reply.status();
            assertThat(DOCUMENT.at(response).isObject())
                    .as("%s in %s", response, FILE)
                    .isTrue();
            String schema = response + "/content/application~1json/schema";
            if (DOCUMENT.at(schema).isObject()) {
                assertThat(reply.header("Content-Type")).isEqualTo("application/json");
                validate(schema, reply);
            } else if (!DOCUMENT.at(response).has("content")) {
                assertThat(reply.bytes()).isEmpty();
            }
        }
    }

    private static void validate(String pointer, Reply reply) {
        Schema schema = SCHEMAS.computeIfAbsent(
                pointer, unused -> REGISTRY.getSchema(SchemaLocation.of(LOCATION + "#" + pointer)));
        assertThat(schema.validate(
                        reply.json(),
                        context -> context.executionConfig(config -> config.formatAssertionsEnabled(true))))
                .as(() -> reply.text() + " against " + pointer)
                .isEmpty();
    }
}
