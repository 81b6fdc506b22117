package de.lokaltreu.server.platform.accounts;

import java.text.Normalizer;
import java.util.Locale;

/** E-mail addresses are stored and compared in one spelling. */
public final class Emails {

    private Emails() {}

    public static String normalise(String email) {
        return Normalizer.normalize(email.strip(), Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
    }
}
