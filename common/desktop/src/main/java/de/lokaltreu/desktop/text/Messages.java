package de.lokaltreu.desktop.text;

import de.lokaltreu.api.wire.ErrorCode;
import de.lokaltreu.api.wire.Language;
import java.text.MessageFormat;
import java.util.Locale;
import java.util.ResourceBundle;

/** One message file in one language. Every message is a {@link MessageFormat} pattern, so write ’ rather than '. */
public final class Messages {
    private final ResourceBundle bundle;
    private final Locale locale;

    private Messages(ResourceBundle bundle, Locale locale) {
        this.bundle = bundle;
        this.locale = locale;
    }

    /** A file is named like a class, such as {@code de.lokaltreu.kiosk.messages}. */
    public static Messages of(String file, Locale wanted) {
        Locale locale = wanted.getLanguage().equals("en") ? Locale.UK : Locale.GERMANY;
        return new Messages(Language.bundle(file, locale), locale);
    }

    public String get(String key, Object... arguments) {
        return new MessageFormat(bundle.getString(key), locale).format(arguments);
    }

    public boolean has(String key) {
        return bundle.containsKey(key);
    }

    public String sentence(ErrorCode code) {
        return code.sentence(locale);
    }

    /** The language that is really shown, for formatting dates and numbers to match. */
    public Locale locale() {
        return locale;
    }
}
