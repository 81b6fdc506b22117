package de.lokaltreu.server.platform.members;

import de.lokaltreu.api.members.NamePatterns;
import java.text.Collator;
import java.util.Comparator;
import java.util.Locale;
import java.util.function.Function;

/** The alphabetical order of a German list, in which Ä stands beside A, and Ł beside L. */
public final class NameOrder {
    private NameOrder() {}

    public static <T> Comparator<T> by(Function<T, String> name) {
        Collator german = Collator.getInstance(Locale.GERMAN);
        return Comparator.comparing((T each) -> NamePatterns.plain(name.apply(each)), german)
                .thenComparing(name, german);
    }
}
