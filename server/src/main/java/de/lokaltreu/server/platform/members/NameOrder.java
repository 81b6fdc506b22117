package de.lokaltreu.server.platform.members;

import java.text.Collator;
import java.util.Comparator;
import java.util.Locale;
import java.util.function.Function;
import org.apache.commons.lang3.StringUtils;

/** The alphabetical order of a German list, in which Ä stands beside A, and Ł beside L. */
public final class NameOrder {
    private NameOrder() {}

    public static <T> Comparator<T> by(Function<T, String> name) {
        Collator german = Collator.getInstance(Locale.GERMAN);
        return Comparator.comparing((T each) -> StringUtils.stripAccents(name.apply(each)), german)
                .thenComparing(name, german);
    }
}
