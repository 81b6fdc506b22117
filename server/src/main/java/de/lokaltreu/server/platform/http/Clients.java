package de.lokaltreu.server.platform.http;

import de.lokaltreu.server.platform.address.PublicAddress;
import de.lokaltreu.server.platform.routing.Client;
import jakarta.servlet.http.HttpServletRequest;
import java.net.InetAddress;
import java.util.Collections;

/** Works out who is at the other end of a request. */
public final class Clients {
    private static final int MAX_USER_AGENT = 200;

    private final TrustedProxies proxies;
    private final PublicAddress address;

    public Clients(TrustedProxies proxies, PublicAddress address) {
        this.proxies = proxies;
        this.address = address;
    }

    Client of(HttpServletRequest request) {
        InetAddress peer = TrustedProxies.literal(request.getRemoteAddr()).orElseThrow();
        boolean proxiedHttps = proxies.trusts(peer) && "https".equalsIgnoreCase(request.getHeader("X-Forwarded-Proto"));
        String userAgent = request.getHeader("User-Agent");
        return new Client(
                proxies.clientBehind(peer, Collections.list(request.getHeaders("X-Forwarded-For"))),
                userAgent == null ? null : userAgent.substring(0, Math.min(userAgent.length(), MAX_USER_AGENT)),
                request.isSecure() || proxiedHttps || address.isHttps());
    }
}
