package de.lokaltreu.admin.state;

import static java.util.Objects.requireNonNullElse;

import de.lokaltreu.api.accounts.Registration;
import java.util.Optional;
import javafx.beans.property.StringProperty;
import org.jspecify.annotations.Nullable;

/** Between an input, which is never null, and an optional field on the wire. */
public final class Typed {
    private Typed() {}

    public static @Nullable String orNull(StringProperty input) {
        return input.get().isBlank() ? null : input.get().strip();
    }

    public static void fill(StringProperty input, @Nullable String value) {
        input.set(requireNonNullElse(value, ""));
    }

    /** The message key of what is wrong with a new password, if anything is. */
    public static Optional<String> passwordComplaint(String password) {
        boolean tooShort = password.codePoints().count() < Registration.MIN_PASSWORD || password.isBlank();
        return tooShort ? Optional.of("setup.password.short") : Optional.empty();
    }

    public static Optional<String> emailComplaint(String email) {
        return email.matches(Registration.EMAIL) ? Optional.empty() : Optional.of("setup.email.invalid");
    }
}
