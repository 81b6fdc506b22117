package de.lokaltreu.server.testing;

import de.lokaltreu.server.operations.tls.AcmeIssuer;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigInteger;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.KeyStore;
import java.security.cert.CertificateFactory;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Date;
import java.util.List;
import java.util.Map;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import org.bouncycastle.asn1.x500.X500Name;
import org.bouncycastle.asn1.x509.Extension;
import org.bouncycastle.asn1.x509.GeneralName;
import org.bouncycastle.asn1.x509.GeneralNames;
import org.bouncycastle.cert.jcajce.JcaX509v3CertificateBuilder;
import org.bouncycastle.operator.OperatorCreationException;
import org.bouncycastle.operator.jcajce.JcaContentSignerBuilder;

/** Let's Encrypt's test issuer, with a DNS of its own in which every name is 127.0.0.1. */
public final class Pebble implements AutoCloseable {
    private final Path folder;
    private final int port = Program.freePort();
    private final int managementPort = Program.freePort();
    private final List<Program> running = new ArrayList<>();

    public Pebble(Path folder) throws IOException, GeneralSecurityException, OperatorCreationException {
        this.folder = folder;
        KeyPair keys = KeyPairGenerator.getInstance("EC").generateKeyPair();
        var name = new X500Name("CN=Pebble");
        writePem("key.pem", "PRIVATE KEY", keys.getPrivate().getEncoded());
        writePem(
                "cert.pem",
                "CERTIFICATE",
                new JcaX509v3CertificateBuilder(
                                name,
                                BigInteger.ONE,
                                Date.from(Instant.EPOCH),
                                Date.from(Instant.now().plus(Duration.ofDays(1))),
                                name,
                                keys.getPublic())
                        .addExtension(
                                Extension.subjectAlternativeName,
                                false,
                                new GeneralNames(new GeneralName(GeneralName.iPAddress, "127.0.0.1")))
                        .build(new JcaContentSignerBuilder("SHA256withECDSA").build(keys.getPrivate()))
                        .getEncoded());
    }

    private void writePem(String file, String label, byte[] content) throws IOException {
        Files.writeString(
                folder.resolve(file),
                "-----BEGIN %s-----\n%s\n-----END %1$s-----\n"
                        .formatted(label, Base64.getMimeEncoder().encodeToString(content)));
    }

    public AcmeIssuer issuer() {
        return new AcmeIssuer(URI.create("https://127.0.0.1:" + port + "/dir"), folder.resolve("cert.pem"));
    }

    /** It looks for the challenge on this port, where a real issuer would use 80. */
    public void start(int challengePort) throws IOException {
        int dns = Program.freePort();
        running.add(new Program(
                folder,
                Map.of(),
                "pebble-challtestsrv",
                "-dns01=127.0.0.1:" + dns,
                "-management=127.0.0.1:0",
                "-defaultIPv6=",
                "-http01=",
                "-https01=",
                "-tlsalpn01="));
        running.get(0).awaitPort(dns);
        Files.writeString(folder.resolve("pebble.json"), """
                {"pebble": {"listenAddress": "127.0.0.1:%d", "managementListenAddress": "127.0.0.1:%d",
                            "certificate": "cert.pem", "privateKey": "key.pem",
                            "httpPort": %d, "tlsPort": 1, "certificateValidityPeriod": 518400}}
                """.formatted(port, managementPort, challengePort));
        running.add(new Program(
                folder,
                Map.of("PEBBLE_VA_NOSLEEP", "1", "PEBBLE_WFE_NONCEREJECT", "0", "PEBBLE_AUTHZREUSE", "0"),
                "pebble",
                "-config=pebble.json",
                "-dnsserver=127.0.0.1:" + dns));
        running.get(1).awaitPort(port);
    }

    /** Trusts the root that it has made at this start, and nothing else. */
    public SSLContext trustInItsCertificates() throws IOException, GeneralSecurityException, InterruptedException {
        HttpClient management = HttpClient.newBuilder()
                .sslContext(trusting(Files.readAllBytes(folder.resolve("cert.pem"))))
                .build();
        return trusting(management
                .send(
                        HttpRequest.newBuilder(URI.create("https://127.0.0.1:" + managementPort + "/roots/0"))
                                .build(),
                        HttpResponse.BodyHandlers.ofByteArray())
                .body());
    }

    public static SSLContext trusting(byte[] certificate) throws IOException, GeneralSecurityException {
        KeyStore roots = KeyStore.getInstance("PKCS12");
        roots.load(null, null);
        roots.setCertificateEntry(
                "root",
                CertificateFactory.getInstance("X.509").generateCertificate(new ByteArrayInputStream(certificate)));
        TrustManagerFactory trust = TrustManagerFactory.getInstance("PKIX");
        trust.init(roots);
        SSLContext context = SSLContext.getInstance("TLS");
        context.init(null, trust.getTrustManagers(), null);
        return context;
    }

    public void stop() {
        running.forEach(Program::close);
        running.clear();
    }

    @Override
    public void close() {
        stop();
    }
}
