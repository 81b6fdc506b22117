package de.lokaltreu.api.wire;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.function.Function;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.JacksonModule;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.module.SimpleModule;

/** Reads times from ISO 8601 alone. Jackson would also take a number or an array, and guess what it counts. */
final class IsoText<T> extends ValueDeserializer<T> {
    private final Class<T> type;
    private final Function<String, T> parse;

    private IsoText(Class<T> type, Function<String, T> parse) {
        this.type = type;
        this.parse = parse;
    }

    static JacksonModule forTimes() {
        return new SimpleModule()
                .addDeserializer(
                        Instant.class,
                        new IsoText<>(
                                Instant.class,
                                text -> OffsetDateTime.parse(text).toInstant()))
                .addDeserializer(LocalDate.class, new IsoText<>(LocalDate.class, LocalDate::parse));
    }

    @Override
    public T deserialize(JsonParser parser, DeserializationContext context) {
        if (!parser.hasToken(JsonToken.VALUE_STRING)) {
            return type.cast(context.handleUnexpectedToken(type, parser));
        }
        try {
            return parse.apply(parser.getString());
        } catch (DateTimeException e) {
            throw context.weirdStringException(parser.getString(), type, "not ISO 8601");
        }
    }
}
