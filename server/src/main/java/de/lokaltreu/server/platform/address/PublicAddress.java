package de.lokaltreu.server.platform.address;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.URI;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** The address at which phones reach this server. QR codes and links start with it. */
public final class PublicAddress {
    private final @Nullable URI configured;
    private final InetAddress host;

    // The router may give the PC another address at any time.
    private final LoadingCache<InetAddress, InetAddress> inShopNetwork =
            Caffeine.newBuilder().expireAfterWrite(Duration.ofSeconds(30)).build(unused -> ShopNetwork.ownAddress());

    private volatile int port;

    public PublicAddress(@Nullable URI configured, InetAddress host) {
        this.configured = configured;
        this.host = host;
    }

    /** With {@code --port 0} the port is known only once the server listens. */
    public void listeningOn(int port) {
        this.port = port;
    }

    public URI url() {
        return configured != null ? configured : httpUrl(host.isAnyLocalAddress() ? inShopNetwork.get(host) : host);
    }

    /** For programs on the same machine. */
    public URI localUrl() {
        return httpUrl(host.isAnyLocalAddress() ? InetAddress.getLoopbackAddress() : host);
    }

    public boolean isHttps() {
        return configured != null && configured.getScheme().equals("https");
    }

    private URI httpUrl(InetAddress address) {
        String literal = address.getHostAddress();
        return URI.create("http://" + (address instanceof Inet6Address ? "[" + literal + "]" : literal) + ":" + port);
    }
}
