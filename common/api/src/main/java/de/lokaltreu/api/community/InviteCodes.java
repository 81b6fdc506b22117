package de.lokaltreu.api.community;

import de.lokaltreu.api.wire.TypedCodes;
import java.util.Locale;

/** The codes with which people join. */
public final class InviteCodes {
    public static final int SHORTEST = 4;
    public static final int LONGEST = 12;

    private InviteCodes() {}

    /** Ignores case, spaces and hyphens. */
    public static String normalise(String typed) {
        return TypedCodes.withoutSeparators(typed).toUpperCase(Locale.ROOT);
    }

    public static boolean isCode(String normalised) {
        return normalised.length() >= SHORTEST && normalised.length() <= LONGEST && normalised.matches("[A-Z0-9]+");
    }
}
