package de.lokaltreu.api.wire;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The addresses that QR codes and shared links hold. The browser app has a page at each. */
public final class Links {
    private static final Pattern DEVICE_LINK = Pattern.compile("(https?://[^\\s?#]+)/d/([\\w-]+)/?(?:[?#]\\S*)?");

    private Links() {}

    public static String stamp(URI publicUrl, String qrToken) {
        return publicUrl + "/s/" + qrToken;
    }

    public static String card(URI publicUrl, UUID shop) {
        return publicUrl + "/c/" + shop;
    }

    /** The code is in the fragment, which browsers send to no server and no proxy's log. */
    public static String recovery(URI publicUrl, String code) {
        return publicUrl + "/r#" + code;
    }

    public static String referral(URI publicUrl, UUID shop, String code) {
        return card(publicUrl, shop) + "?ref=" + code;
    }

    public static String legal(URI publicUrl, UUID tenant) {
        return publicUrl + "/l/" + tenant;
    }

    public static String passwordReset(URI publicUrl, String token) {
        return publicUrl + "/p#" + token;
    }

    public static String device(URI publicUrl, String token) {
        return publicUrl + "/d/" + token;
    }

    /** Empty when the text is no device link. */
    public static Optional<Pairing> readDevice(String text) {
        Matcher link = DEVICE_LINK.matcher(text.strip());
        if (!link.matches()) {
            return Optional.empty();
        }
        try {
            URI server = new URI(link.group(1));
            return server.getHost() == null ? Optional.empty() : Optional.of(new Pairing(server, link.group(2)));
        } catch (URISyntaxException notAnAddress) {
            return Optional.empty();
        }
    }

    /** What a device link tells a kiosk. */
    public record Pairing(URI server, String token) {}
}
