package de.lokaltreu.server.testing.wallet;

import static org.assertj.core.api.Assertions.assertThat;

import de.lokaltreu.server.kernel.crypto.Secrets;
import java.net.URI;
import java.util.HexFormat;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.eclipse.jetty.alpn.server.ALPNServerConnectionFactory;
import org.eclipse.jetty.http2.server.HTTP2ServerConnectionFactory;
import org.eclipse.jetty.io.EndPoint;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.SecureRequestCustomizer;
import org.eclipse.jetty.server.SslConnectionFactory;
import org.eclipse.jetty.util.ssl.SslContextFactory;

/** Apple's push service as documented: HTTP/2 alone, and only for the topic of the client's certificate. */
public final class ApplePushService extends VendorService {
    private final Map<String, Consumer<String>> devices = new ConcurrentHashMap<>();
    private final Set<String> revoked = ConcurrentHashMap.newKeySet();
    final URI url;

    ApplePushService() throws Exception {
        var tls = new SslContextFactory.Server();
        tls.setKeyStore(TestAuthority.serviceKey());
        tls.setKeyStorePassword(TestAuthority.PASSWORD);
        tls.setTrustStore(TestAuthority.trusted());
        tls.setNeedClientAuth(true);
        var http = new HttpConfiguration();
        http.addCustomizer(new SecureRequestCustomizer(false));
        url = URI.create("https://127.0.0.1:"
                + listen(
                        new SslConnectionFactory(tls, "alpn"),
                        new ALPNServerConnectionFactory("h2"),
                        new HTTP2ServerConnectionFactory(http)));
    }

    /** Returns the push token of a device, which is woken with each push's topic. */
    String register(Consumer<String> wake) {
        String token = HexFormat.of().formatHex(Secrets.randomBytes(32));
        devices.put(token, wake);
        return token;
    }

    void revoke(String token) {
        revoked.add(token);
    }

    @Override
    Answer answer(Request request, String body) {
        String path = request.getHttpURI().getPath();
        String topic = request.getHeaders().get("apns-topic");
        var session = (EndPoint.SslSessionData) request.getAttribute(EndPoint.SslSessionData.ATTRIBUTE);
        assertThat(request.getMethod() + " " + path).startsWith("POST /3/device/");
        assertThat(session.peerCertificates()[0].getSubjectX500Principal().getName())
                .contains("UID=" + topic);
        assertThat(body).isEqualTo("{}");
        String token = path.substring(path.lastIndexOf('/') + 1);
        if (revoked.contains(token)) {
            return new Answer(410, "{\"reason\":\"Unregistered\",\"timestamp\":1}");
        }
        if (!devices.containsKey(token)) {
            return new Answer(400, "{\"reason\":\"BadDeviceToken\"}");
        }
        devices.get(token).accept(topic);
        return new Answer(200, "");
    }
}
