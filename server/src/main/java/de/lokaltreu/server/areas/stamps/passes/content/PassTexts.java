package de.lokaltreu.server.areas.stamps.passes.content;

import de.lokaltreu.api.wire.Language;
import java.text.MessageFormat;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.util.Locale;

/** The words on a pass. */
public record PassTexts(Locale locale) {
    public String get(String key, Object... values) {
        return new MessageFormat(
                        Language.bundle(PassTexts.class.getName(), locale).getString(key), locale)
                .format(values);
    }

    PassContent.Line line(String key, String text) {
        return new PassContent.Line(key, get("label." + key), text);
    }

    String day(LocalDate day) {
        return DateTimeFormatter.ofLocalizedDate(FormatStyle.MEDIUM)
                .withLocale(locale)
                .format(day);
    }
}
