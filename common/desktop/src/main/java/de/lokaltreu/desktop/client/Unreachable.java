package de.lokaltreu.desktop.client;

import de.lokaltreu.api.wire.ErrorCode;
import de.lokaltreu.api.wire.Language;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** No answer came, or it was not Lokaltreu's. The action may have happened all the same. */
public final class Unreachable extends ApiFailure {
    private static final long serialVersionUID = 1L;

    public Unreachable(String message, @Nullable Throwable cause) {
        super(message, cause);
    }

    @Override
    public boolean is(ErrorCode code) {
        return false;
    }

    @Override
    public String sentence(Locale locale) {
        return Language.bundle(MESSAGES, locale).getString("unreachable");
    }
}
