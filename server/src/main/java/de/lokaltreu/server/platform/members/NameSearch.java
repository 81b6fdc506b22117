package de.lokaltreu.server.platform.members;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jooq.Condition;
import org.jooq.Field;
import org.jooq.impl.DSL;

/** Compares names without regard to case or accents. The database cannot where it has no locale. */
public final class NameSearch {
    private static final Pattern UNIT = Pattern.compile("[aou]e|ss|.", Pattern.DOTALL);
    private static final Map<String, String> AS_ONE_LETTER = Map.of("ae", "ä", "oe", "ö", "ue", "ü", "ss", "ß");

    /** For each plain letter, the Latin letters that are made of it, escaped. */
    private static final Map<String, String> VARIANTS = IntStream.concat(
                    IntStream.range('A', 0x250), IntStream.range(0x1e00, 0x1f00))
            .filter(Character::isLetter)
            .boxed()
            .collect(Collectors.groupingBy(
                    letter -> plain(Character.toString(letter)),
                    Collectors.mapping(NameSearch::escape, Collectors.joining())));

    private NameSearch() {}

    /** Each typed word must be in the name, in any order, with or without accents, and with "oe" or "o" for "ö". */
    public static Condition finds(Field<String> name, String typed) {
        return DSL.and(Stream.of(
                        Normalizer.normalize(typed, Normalizer.Form.NFC).strip().split("[\\s,]+"))
                .map(word -> name.likeRegex(inAnySpelling(word)))
                .toList());
    }

    public static Condition isNamed(Field<String> name, String typed) {
        return name.likeRegex("^" + inAnyCase(typed) + "$");
    }

    /** An expression that finds the name where it is not part of a longer word. */
    public static String asWords(String name) {
        String letter = "[0-9A-Za-z\\u00c0-\\u024f]";
        return "(?<!" + letter + ")" + inAnyCase(name) + "(?!" + letter + ")";
    }

    private static String inAnySpelling(String word) {
        return UNIT.matcher(plain(word))
                .results()
                .map(unit -> {
                    String letters = unit.group()
                            .codePoints()
                            .mapToObj(NameSearch::withAnyAccent)
                            .collect(Collectors.joining());
                    String single = AS_ONE_LETTER.get(unit.group());
                    return single == null ? letters : "(?:" + letters + "|" + inAnyCase(single) + ")";
                })
                .collect(Collectors.joining());
    }

    private static String withAnyAccent(int letter) {
        String text = Character.toString(letter);
        String variants = VARIANTS.get(text);
        return variants == null ? inAnyCase(text) : "[" + variants + "]" + ("aou".contains(text) ? "[eE]?" : "");
    }

    /** In lower case, and its Latin letters without accents and strokes. */
    private static String plain(String text) {
        String bare = Normalizer.normalize(text.toLowerCase(Locale.ROOT), Normalizer.Form.NFD)
                .replaceAll("(?<=[a-z])\\p{M}+", "");
        return StringUtils.replaceChars(Normalizer.normalize(bare, Normalizer.Form.NFC), "ıłđø", "ildo")
                .replace("ß", "ss");
    }

    /** Each character is written as its number, so none has a meaning in the expression. */
    private static String inAnyCase(String typed) {
        return Normalizer.normalize(typed.strip(), Normalizer.Form.NFC)
                .codePoints()
                .mapToObj(letter -> "[" + escape(letter) + escape(Character.toLowerCase(letter))
                        + escape(Character.toUpperCase(letter)) + "]")
                .collect(Collectors.joining());
    }

    private static String escape(int letter) {
        return String.format(Locale.ROOT, "\\U%08x", letter);
    }
}
