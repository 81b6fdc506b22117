package de.lokaltreu.server.kernel.routing;

import static java.util.Objects.requireNonNull;

import de.lokaltreu.api.wire.Between;
import de.lokaltreu.api.wire.CoreError;
import de.lokaltreu.api.wire.Expectation;
import de.lokaltreu.api.wire.Text;
import de.lokaltreu.server.kernel.errors.Refusal;
import java.lang.reflect.RecordComponent;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/**
 * Holds an input to what its record declares: required fields, lengths, patterns and ranges. Bean Validation would add
 * half a second to each start, and knows neither JSpecify's nullness nor whether a number was left out.
 */
public final class InputValidator {
    private static final int FIRST_YEAR = 1900;
    private static final int LAST_YEAR = 2999;
    private static final Instant EARLIEST = Instant.parse(FIRST_YEAR + "-01-01T00:00:00Z");
    private static final Instant LATEST = Instant.parse(LAST_YEAR + "-12-31T23:59:59Z");

    /** Spaces, controls, marks without a letter, and the fillers that count as letters or signs and draw nothing. */
    private static final Pattern INVISIBLE =
            Pattern.compile("[\\p{Z}\\p{Cc}\\p{Cf}\\p{M}\\u115f\\u1160\\u2800\\u3164\\uffa0]*");

    private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}]");

    private static final ClassValue<List<Rule>> RULES = new ClassValue<>() {
        @Override
        protected List<Rule> computeValue(Class<?> type) {
            return Arrays.stream(type.getRecordComponents()).map(Rule::of).toList();
        }
    };

    private InputValidator() {}

    /** Refuses JSON that is no valid record of this type, naming the field at fault. */
    public static <I> I read(JsonMapper mapper, JsonNode fields, Class<I> type) {
        try {
            I input = mapper.treeToValue(fields, type);
            check(input, fields);
            return input;
        } catch (JacksonException e) {
            String field = e.getPath().isEmpty() ? null : e.getPath().get(0).getPropertyName();
            throw field == null
                    ? Refusal.of(CoreError.INVALID_REQUEST, "The input does not have the right form")
                    : Refusal.invalid(field, "is missing, or has the wrong type or an unknown value");
        }
    }

    private static void check(Object input, JsonNode fields) {
        RULES.get(input.getClass())
                .forEach(rule -> rule.checkIn(input, fields.path(rule.field().getName())));
    }

    private record Rule(
            RecordComponent field,
            boolean optional,
            @Nullable Text text,
            @Nullable Pattern pattern,
            @Nullable Between range) {

        static Rule of(RecordComponent field) {
            Text text = field.getAnnotation(Text.class);
            Pattern pattern = text == null || text.pattern().isEmpty() ? null : Pattern.compile(text.pattern());
            return new Rule(
                    field,
                    field.getAnnotatedType().isAnnotationPresent(Nullable.class),
                    text,
                    pattern,
                    field.getAnnotation(Between.class));
        }

        void checkIn(Object input, JsonNode given) {
            // Jackson reads an absent one as false or zero, which could switch an ID check off.
            if (field.getType().isPrimitive() && given.isMissingNode()) {
                throw fault("is missing").expecting(Expectation.REQUIRED);
            }
            try {
                Object value = field.getAccessor().invoke(input);
                if (value != null || !optional) {
                    checkValue(value, given);
                }
            } catch (ReflectiveOperationException e) {
                throw new LinkageError(e.getMessage(), e);
            }
        }

        private void checkValue(@Nullable Object value, JsonNode given) {
            if (value == null) {
                throw fault("is missing").expecting(Expectation.REQUIRED);
            } else if (value instanceof String string) {
                checkText(string, requireNonNull(text, () -> field + " states no length"));
            } else if (value instanceof Integer number
                    && range != null
                    && (number < range.min() || number > range.max())) {
                throw fault("must be between " + range.min() + " and " + range.max())
                        .expecting(Expectation.RANGE, range.min(), range.max());
            } else if (value instanceof LocalDate day && (day.getYear() < FIRST_YEAR || day.getYear() > LAST_YEAR)) {
                throw fault("must be a day between the years " + FIRST_YEAR + " and " + LAST_YEAR)
                        .expecting(Expectation.YEARS, FIRST_YEAR, LAST_YEAR);
            } else if (value instanceof Instant moment && (moment.isBefore(EARLIEST) || moment.isAfter(LATEST))) {
                throw fault("must be a time between the years " + FIRST_YEAR + " and " + LAST_YEAR)
                        .expecting(Expectation.YEARS, FIRST_YEAR, LAST_YEAR);
            } else if (value instanceof List<?> items) {
                for (int i = 0; i < items.size(); i++) {
                    checkValue(items.get(i), given.path(i));
                }
            } else if (value instanceof Record) {
                check(value, given);
            }
        }

        private void checkText(String value, Text limits) {
            // PostgreSQL cannot store either of these.
            if (value.codePoints()
                    .anyMatch(character -> character == 0 || Character.getType(character) == Character.SURROGATE)) {
                throw fault("holds a NUL or a lone surrogate");
            }
            int length = value.codePointCount(0, value.length());
            if (length < limits.min()
                    || length > limits.max()
                    || (limits.min() > 0 && INVISIBLE.matcher(value).matches())) {
                throw fault("must have " + limits.min() + " to " + limits.max() + " characters")
                        .expecting(
                                INVISIBLE.matcher(value).matches() && length <= limits.max()
                                        ? Expectation.REQUIRED
                                        : Expectation.LENGTH,
                                limits.min(),
                                limits.max());
            }
            if (limits.oneLine() && CONTROL.matcher(value.strip()).find()) {
                throw fault("must be one line, without control characters").expecting(Expectation.ONE_LINE);
            }
            if (pattern != null && !pattern.matcher(value).matches()) {
                throw fault("does not have the right form").expecting(Expectation.FORM);
            }
        }

        private Refusal fault(String fault) {
            return Refusal.invalid(field.getName(), fault);
        }
    }
}
