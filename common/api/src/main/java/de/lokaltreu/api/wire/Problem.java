package de.lokaltreu.api.wire;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * The body of every error, after RFC 9457.
 *
 * @param field the input field at fault, where there is one
 * @param expected with a field: a sentence for whoever has filled it in
 * @param retryAfter seconds to wait, with 429 and 503
 * @param faults the first of those in uploaded files
 * @param movedTo with {@code TENANT_MOVED}
 */
public record Problem(
        String type,
        String title,
        int status,
        String detail,
        @JsonProperty("error_code") String errorCode,
        @JsonProperty("correlation_id") String correlationId,
        @Nullable String field,
        @Nullable Expected expected,
        @JsonProperty("retry_after") @Nullable Integer retryAfter,
        @Nullable List<FileNote> faults,
        @JsonProperty("moved_to") @Nullable MovedTo movedTo) {

    public record Expected(String de, String en) {
        public static Expected of(Expectation expectation, String field, Object... limits) {
            return new Expected(
                    expectation.sentence(Locale.GERMAN, field, limits),
                    expectation.sentence(Locale.ENGLISH, field, limits));
        }

        public String in(Locale locale) {
            return locale.getLanguage().equals("en") ? en : de;
        }
    }

    public static final String MEDIA_TYPE = "application/problem+json";
}
