package de.lokaltreu.server.platform.members;

import de.lokaltreu.api.wire.Expectation;
import de.lokaltreu.server.kernel.errors.Refusal;
import java.text.Normalizer;
import org.jspecify.annotations.Nullable;

/** Tidies what members type. */
public final class TypedText {
    private TypedText() {}

    /** Null for what is absent or blank. */
    public static @Nullable String orNull(@Nullable String typed) {
        return typed == null || typed.isBlank() ? null : typed.strip();
    }

    /** One line with something to see in it, which cannot turn the text around it backwards. */
    public static String name(String typed, String field) {
        String name = Normalizer.normalize(typed, Normalizer.Form.NFC)
                .replaceAll("[\\u202A-\\u202E\\u2066-\\u2069]", "")
                .replaceAll("[\\p{Cc}\\p{Z}]+", " ")
                .strip();
        if (name.matches("[\\p{Cf}\\p{M} ]*")) {
            throw Refusal.invalid(field, Expectation.REQUIRED);
        }
        return name;
    }
}
