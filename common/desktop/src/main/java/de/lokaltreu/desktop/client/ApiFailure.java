package de.lokaltreu.desktop.client;

import de.lokaltreu.api.wire.ErrorCode;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A request that did not succeed: the server said no, did not answer, or could not be trusted. */
public abstract sealed class ApiFailure extends RuntimeException permits Refused, Unreachable, Untrusted {
    private static final long serialVersionUID = 1L;

    static final String MESSAGES = "de.lokaltreu.desktop.client.failures";

    ApiFailure(String message, @Nullable Throwable cause) {
        super(message, cause);
    }

    /** Whether the server refused with this code. */
    public abstract boolean is(ErrorCode code);

    /** What to tell a person. */
    public abstract String sentence(Locale locale);
}
