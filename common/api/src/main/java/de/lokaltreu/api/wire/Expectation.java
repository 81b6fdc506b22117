package de.lokaltreu.api.wire;

import java.util.Locale;
import java.util.ResourceBundle;

/** What a refused input should have been, in words for whoever has typed it. */
public enum Expectation {
    REQUIRED,
    LENGTH,
    RANGE,
    AT_LEAST,
    AT_MOST,
    ONE_LINE,
    FORM,
    ABOVE_ZERO,
    NOT_ZERO,
    ADDS_UP,
    IN_FUTURE,
    NOT_IN_FUTURE,
    NOT_IN_PAST,
    PAST_DAY,
    YEARS,
    BIRTH_DATE,
    AFTER_START,
    NOT_BEFORE_START,
    NOT_AFTER_END,
    WITHIN_DAYS,
    WITHIN_MONTHS,
    SHORTER_PERIOD,
    OPEN_SEASON,
    /** For a rule that no form of ours can break. */
    OTHER;

    /** It names the field as a form does. {@code field} may be a path, such as {@code youth.curfewAt}. */
    public String sentence(Locale locale, String field, Object... limits) {
        ResourceBundle texts = Language.bundle(Expectation.class.getName(), locale);
        String label = "field." + field.substring(field.lastIndexOf('.') + 1);
        return texts.getString(texts.containsKey(label) ? label : "unnamed") + ": "
                + String.format(locale, texts.getString(name()), limits);
    }
}
