package de.lokaltreu.server.cli;

import static java.util.Objects.requireNonNullElse;

import de.lokaltreu.api.status.RegistrationMode;
import de.lokaltreu.server.ServerSettings;
import de.lokaltreu.server.platform.http.TrustedProxies;
import de.lokaltreu.server.platform.limits.LimitSettings;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.UnknownHostException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say how a server is reached, and by whom. */
final class NetworkFlags {
    @Option(names = "--host", paramLabel = "ADDRESS")
    String host = "0.0.0.0";

    @Option(names = "--port", paramLabel = "PORT")
    @Nullable
    Integer port;

    @Option(names = "--public-url", paramLabel = "URL")
    @Nullable
    URI publicUrl;

    @Option(names = "--trusted-proxy", paramLabel = "ADDRESS", split = ",")
    List<String> trustedProxies = new ArrayList<>();

    @Option(names = "--rate-limits", paramLabel = "LIMITS")
    String rateLimits = "on";

    ServerSettings settings(int usualPort, RegistrationMode registration, ShopFlags shops) {
        InetAddress address = address();
        URI url = publicUrl == null ? null : origin(publicUrl);
        if (registration == RegistrationMode.OPEN
                && !address.isLoopbackAddress()
                && (url == null || !url.getScheme().equals("https"))) {
            throw Failure.wrongCall("openNeedsHttps");
        }
        return new ServerSettings(
                read("--port", () -> new InetSocketAddress(address, requireNonNullElse(port, usualPort))),
                url,
                registration,
                read(
                        "--trusted-proxy",
                        () -> new TrustedProxies(
                                trustedProxies.stream().map(String::strip).toList())),
                read("--rate-limits", () -> LimitSettings.parse(rateLimits)),
                shops.catalog(),
                shops.mail());
    }

    private InetAddress address() {
        try {
            return InetAddress.getByName(host);
        } catch (UnknownHostException e) {
            throw Failure.wrongCall("value", "--host");
        }
    }

    /** The pages and their cookies live at the root of an address, so a path cannot work. */
    private static URI origin(URI url) {
        if (url.getHost() == null || !url.toString().matches("(?i)https?://[^/?#@]+/?")) {
            throw Failure.wrongCall("publicUrl");
        }
        return URI.create(url.toString().toLowerCase(Locale.ROOT).replaceFirst("/$", ""));
    }

    static <T> T read(String flag, Supplier<T> parser) {
        try {
            return parser.get();
        } catch (IllegalArgumentException e) {
            throw Failure.wrongCall("value", flag);
        }
    }
}
