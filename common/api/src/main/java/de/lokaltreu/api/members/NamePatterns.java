package de.lokaltreu.api.members;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Regular expressions that compare names without regard to case or accents, and that Java and PostgreSQL read alike. */
public final class NamePatterns {
    private static final Pattern UNIT = Pattern.compile("[aou]e|ss|.", Pattern.DOTALL);
    private static final Map<String, String> AS_ONE_LETTER = Map.of("ae", "ä", "oe", "ö", "ue", "ü", "ss", "ß");

    /** For each plain letter, the Latin letters that are made of it, escaped. */
    private static final Map<String, String> VARIANTS = IntStream.concat(
                    IntStream.range('A', 0x250), IntStream.range(0x1e00, 0x1f00))
            .filter(Character::isLetter)
            .boxed()
            .collect(Collectors.groupingBy(
                    letter -> plain(Character.toString(letter)),
                    Collectors.mapping(NamePatterns::escape, Collectors.joining())));

    private NamePatterns() {}

    /** One for each typed word, which must all be in a name: in any order, with or without accents, and with "oe" or "o" for "ö". */
    public static List<String> ofSearch(String typed) {
        return Stream.of(
                        Normalizer.normalize(typed, Normalizer.Form.NFC).strip().split("[\\s,]+"))
                .map(NamePatterns::inAnySpelling)
                .toList();
    }

    /** The same search, for names that are not in the database. */
    public static Predicate<String> finder(String typed) {
        List<Pattern> words = ofSearch(typed).stream().map(Pattern::compile).toList();
        return name -> words.stream().allMatch(word -> word.matcher(name).find());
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
                            .mapToObj(NamePatterns::withAnyAccent)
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
    public static String plain(String text) {
        String bare = Normalizer.normalize(text.toLowerCase(Locale.ROOT), Normalizer.Form.NFD)
                .replaceAll("(?<=[a-z])\\p{M}+", "");
        return Normalizer.normalize(bare, Normalizer.Form.NFC)
                .replace('ı', 'i')
                .replace('ł', 'l')
                .replace('đ', 'd')
                .replace('ø', 'o')
                .replace("ß", "ss");
    }

    /** Each character is written as its number, so none has a meaning in the expression. */
    public static String inAnyCase(String typed) {
        return Normalizer.normalize(typed.strip(), Normalizer.Form.NFC)
                .codePoints()
                .mapToObj(letter -> "[" + escape(letter) + escape(Character.toLowerCase(letter))
                        + escape(Character.toUpperCase(letter)) + "]")
                .collect(Collectors.joining());
    }

    private static String escape(int letter) {
        return Character.isBmpCodePoint(letter)
                ? String.format(Locale.ROOT, "\\u%04x", letter)
                : Character.toString(letter);
    }
}
