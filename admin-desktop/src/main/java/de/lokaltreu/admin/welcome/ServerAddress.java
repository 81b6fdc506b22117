package de.lokaltreu.admin.welcome;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** Turns what the owner typed into a server's address. */
final class ServerAddress {
    private static final Pattern LOOPBACK = Pattern.compile("localhost|127(\\.\\d{1,3}){3}|\\[::1]");

    private ServerAddress() {}

    /** Without a scheme it means HTTPS, or plain HTTP for this machine. A pasted link's path is dropped. */
    static Optional<URI> parse(String typed) {
        String text = typed.strip().toLowerCase(Locale.ROOT);
        try {
            boolean hasScheme = text.contains("://");
            URI uri = new URI(hasScheme ? text : "https://" + text);
            if (uri.getHost() == null || uri.getUserInfo() != null || uri.getPort() > 65535) {
                return Optional.empty();
            }
            String scheme = !hasScheme && isLoopback(uri) ? "http" : uri.getScheme();
            return "http".equals(scheme) || "https".equals(scheme)
                    ? Optional.of(new URI(scheme + "://" + uri.getRawAuthority()))
                    : Optional.empty();
        } catch (URISyntaxException notAnAddress) {
            return Optional.empty();
        }
    }

    /** A password must not cross a network in the clear. */
    static boolean isSafe(URI address) {
        return address.getScheme().equals("https") || isLoopback(address);
    }

    private static boolean isLoopback(URI address) {
        return LOOPBACK.matcher(address.getHost()).matches();
    }
}
