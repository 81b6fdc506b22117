package de.lokaltreu.server.app.cli;

import de.lokaltreu.api.wire.ErrorCode;
import de.lokaltreu.api.wire.Language;
import java.util.Locale;
import java.util.ResourceBundle;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What the command line says, in one language. */
record CliTexts(ResourceBundle bundle) {
    /** Read ahead of the parser, whose own complaints need the language too. */
    static CliTexts chosenIn(Terminal terminal, String... arguments) {
        Matcher flag = Pattern.compile("(?:^|\0)--language[=\0]([^\0]*)").matcher(String.join("\0", arguments));
        String language =
                flag.find() ? flag.group(1) : terminal.variableFor("--language").orElse("de");
        return new CliTexts(Language.bundle(
                "de.lokaltreu.server.app.cli.messages",
                language.equalsIgnoreCase("en") ? Locale.ENGLISH : Locale.GERMAN));
    }

    String sentence(ErrorCode code) {
        return code.sentence(bundle.getLocale().equals(Locale.ENGLISH) ? Locale.ENGLISH : Locale.GERMAN);
    }

    String get(String key, Object... values) {
        return String.format(bundle.getString(key), values);
    }
}
