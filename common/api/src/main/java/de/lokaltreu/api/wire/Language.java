package de.lokaltreu.api.wire;

import java.util.Locale;
import java.util.ResourceBundle;

/** Finds message files: the one without a suffix is German, and {@code _en} is English. */
public final class Language {
    private static final ResourceBundle.Control IGNORE_SYSTEM_LOCALE =
            ResourceBundle.Control.getNoFallbackControl(ResourceBundle.Control.FORMAT_PROPERTIES);

    private Language() {}

    public static ResourceBundle bundle(String name, Locale locale) {
        return ResourceBundle.getBundle(name, locale, IGNORE_SYSTEM_LOCALE);
    }
}
