package de.lokaltreu.desktop.client;

import de.lokaltreu.api.wire.ErrorCode;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A request that did not succeed: the server either said no or did not answer. */
public abstract sealed class ApiFailure extends RuntimeException permits Refused, Unreachable {
    private static final long serialVersionUID = 1L;

    ApiFailure(String message, @Nullable Throwable cause) {
        super(message, cause);
    }

    /** Whether the server refused with this code. */
    public abstract boolean is(ErrorCode code);

    /** What to tell a person. */
    public abstract String sentence(Locale locale);
}
