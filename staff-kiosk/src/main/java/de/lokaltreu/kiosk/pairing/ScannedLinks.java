package de.lokaltreu.kiosk.pairing;

import de.lokaltreu.api.wire.Links;
import java.util.Optional;

/**
 * Reads a device link that a hand scanner typed. A scanner sends keys, not characters, so one that is set to another
 * keyboard layout than the PC turns {@code https://} into {@code httpsÖ--} or {@code https>&&}.
 */
final class ScannedLinks {
    // The same keys in the same order, wherever the two layouts differ: first plain, then with Shift.
    private static final String US = "yz-=[]\\;'/`" + "YZ@#^&*()_+{}|:\"<>?~";
    private static final String GERMAN = "zyß´ü+#öä-^" + "ZY\"§&/()=?`Ü*'ÖÄ;:_°";

    private ScannedLinks() {}

    static Optional<Links.Pairing> read(String typed) {
        return Links.readDevice(typed)
                .or(() -> Links.readDevice(translate(typed, GERMAN, US)))
                .or(() -> Links.readDevice(translate(typed, US, GERMAN)));
    }

    private static String translate(String typed, String arrivedAs, String meantAs) {
        StringBuilder meant = new StringBuilder();
        typed.chars().forEach(letter -> {
            int key = arrivedAs.indexOf(letter);
            meant.append(key < 0 ? (char) letter : meantAs.charAt(key));
        });
        return meant.toString();
    }
}
