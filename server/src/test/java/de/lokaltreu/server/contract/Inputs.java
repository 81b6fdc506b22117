package de.lokaltreu.server.contract;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.lokaltreu.api.wire.Between;
import de.lokaltreu.api.wire.Binary;
import de.lokaltreu.api.wire.None;
import de.lokaltreu.api.wire.Route;
import de.lokaltreu.api.wire.Text;
import de.lokaltreu.api.wire.Upload;
import de.lokaltreu.server.testing.Request;
import de.lokaltreu.server.testing.TestPictures;
import java.lang.reflect.RecordComponent;
import java.time.Instant;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Makes a well-formed input for any route from what its record declares, so that a new route needs no example. */
final class Inputs {
    private static final List<String> TEXTS = List.of(
            "ein ausreichend langer Text",
            "jemand@salon.example",
            "#336699",
            "Text",
            "de",
            "123456",
            "00:00",
            "https://salon.example");

    private Inputs() {}

    /** Only the required fields are set. */
    static Request validFor(Route<?, ?> route) {
        Request request = Request.to(route);
        if (route.input() == Binary.class) {
            return request.input(new Binary("image/png", TestPictures.png(8, 8)));
        }
        if (route.input() == Upload.class) {
            return request.input(
                    new Upload(List.of(Upload.Part.file("spieler.csv", "Name\nLea".getBytes(UTF_8))), false));
        }
        if (route.isPatch()) {
            return request.body("{}");
        }
        return route.input() == None.class ? request : request.input(required(route.input()));
    }

    static Map<String, Object> required(Class<?> record) {
        Map<String, Object> fields = new LinkedHashMap<>();
        for (RecordComponent field : record.getRecordComponents()) {
            if (!field.getAnnotatedType().isAnnotationPresent(Nullable.class)) {
                fields.put(field.getName(), valueOf(field));
            }
        }
        return fields;
    }

    private static Object valueOf(RecordComponent field) {
        Class<?> type = field.getType();
        if (type == String.class) {
            Text rule = field.getAnnotation(Text.class);
            return TEXTS.stream()
                    .filter(text -> text.length() >= rule.min() && text.length() <= rule.max())
                    .filter(text -> rule.pattern().isEmpty() || text.matches(rule.pattern()))
                    .findFirst()
                    .orElseThrow(() -> new AssertionError("Add a text that fits " + field));
        }
        if (type == long.class) {
            return 0L;
        }
        if (type == int.class) {
            return field.getAnnotation(Between.class).min();
        }
        if (type.isEnum()) {
            return type.getEnumConstants()[0];
        }
        if (type == List.class) {
            return List.of();
        }
        if (type == Instant.class) {
            return Instant.parse("2900-01-01T00:00:00Z");
        }
        if (type.isRecord()) {
            return required(type);
        }
        return Map.<Class<?>, Object>of(
                        boolean.class, false, UUID.class, UUID.randomUUID(), LocalDate.class, LocalDate.of(2026, 1, 1))
                .get(type);
    }
}
