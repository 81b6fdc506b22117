package de.lokaltreu.server.platform.members;

import de.lokaltreu.api.members.NamePatterns;
import org.jooq.Condition;
import org.jooq.Field;
import org.jooq.impl.DSL;

/** Compares names without regard to case or accents. The database cannot where it has no locale. */
public final class NameSearch {
    private NameSearch() {}

    public static Condition finds(Field<String> name, String typed) {
        return DSL.and(
                NamePatterns.ofSearch(typed).stream().map(name::likeRegex).toList());
    }

    public static Condition isNamed(Field<String> name, String typed) {
        return name.likeRegex("^" + NamePatterns.inAnyCase(typed) + "$");
    }
}
