package de.lokaltreu.admin.welcome;

import de.lokaltreu.desktop.client.ServerEndpoint;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.Locale;
import java.util.Optional;

/** Turns what the owner typed into a server's address. */
public final class ServerAddress {
    private ServerAddress() {}

    /** Another machine means TLS, which a server speaks on its HTTP port too. A pasted link's path is dropped. */
    public static Optional<URI> parse(String typed) {
        String text = typed.strip().toLowerCase(Locale.ROOT);
        try {
            boolean hasScheme = text.contains("://");
            URI uri = new URI(hasScheme ? text : "https://" + text);
            if (uri.getHost() == null || uri.getUserInfo() != null || uri.getPort() > 65535) {
                return Optional.empty();
            }
            if (!"http".equals(uri.getScheme()) && !"https".equals(uri.getScheme())) {
                return Optional.empty();
            }
            boolean plain = ServerEndpoint.isLoopback(uri) && !text.startsWith("https://");
            return Optional.of(new URI((plain ? "http://" : "https://") + uri.getRawAuthority()));
        } catch (URISyntaxException notAnAddress) {
            return Optional.empty();
        }
    }
}
