package de.lokaltreu.server.testing.wallet;

import de.lokaltreu.server.kernel.crypto.Secrets;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigInteger;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.KeyStore;
import java.security.cert.Certificate;
import java.security.cert.X509Certificate;
import java.time.Duration;
import java.time.Instant;
import java.util.Base64;
import java.util.Date;
import org.bouncycastle.asn1.x500.X500Name;
import org.bouncycastle.asn1.x509.BasicConstraints;
import org.bouncycastle.asn1.x509.Extension;
import org.bouncycastle.asn1.x509.GeneralName;
import org.bouncycastle.asn1.x509.GeneralNames;
import org.bouncycastle.cert.jcajce.JcaX509CertificateConverter;
import org.bouncycastle.cert.jcajce.JcaX509v3CertificateBuilder;
import org.bouncycastle.operator.jcajce.JcaContentSignerBuilder;

/** Stands in for Apple's root and its intermediate, WWDR. */
public final class TestAuthority {
    public static final String PASSWORD = "Apfel & Birne";
    public static final String PASS_TYPE = "pass.de.example.treue";
    static final String TEAM = "A1B2C3D4E5";

    private static final Instant FAR = Instant.parse("2099-12-31T00:00:00Z");
    private static final KeyPair ROOT_KEY = newKey();
    private static final KeyPair INTERMEDIATE_KEY = newKey();
    private static final KeyPair LEAF_KEY = newKey();
    static final X509Certificate ROOT = issue("CN=Test Root", ROOT_KEY, "CN=Test Root", ROOT_KEY, FAR);
    private static final X509Certificate INTERMEDIATE =
            issue("CN=Test WWDR", INTERMEDIATE_KEY, "CN=Test Root", ROOT_KEY, FAR);

    private TestAuthority() {}

    /** As a Mac's keychain exports it: without the intermediate. */
    public static byte[] passCertificate(String passType, Instant validUntil) {
        return pkcs12("UID=" + passType + ",CN=Pass Type ID: " + passType + ",OU=" + TEAM + ",C=DE", validUntil);
    }

    public static byte[] passCertificate(String passType) {
        return passCertificate(passType, FAR);
    }

    public static byte[] pkcs12(String subject, Instant validUntil) {
        try {
            var file = new ByteArrayOutputStream();
            keyStore(issue(subject, LEAF_KEY, "CN=Test WWDR", INTERMEDIATE_KEY, validUntil))
                    .store(file, PASSWORD.toCharArray());
            return file.toByteArray();
        } catch (GeneralSecurityException | IOException e) {
            throw new IllegalStateException(e);
        }
    }

    public static byte[] intermediate() {
        try {
            return INTERMEDIATE.getEncoded();
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }

    static KeyStore serviceKey() throws GeneralSecurityException, IOException {
        return keyStore(issue("CN=localhost", LEAF_KEY, "CN=Test Root", ROOT_KEY, FAR));
    }

    static KeyStore trusted() throws GeneralSecurityException, IOException {
        KeyStore store = KeyStore.getInstance("PKCS12");
        store.load(null, null);
        store.setCertificateEntry("root", ROOT);
        return store;
    }

    static KeyPair newKey() {
        try {
            KeyPairGenerator generator = KeyPairGenerator.getInstance("RSA");
            generator.initialize(2048);
            return generator.generateKeyPair();
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }

    static String pem(String label, byte[] der) {
        return "-----BEGIN " + label + "-----\n"
                + Base64.getMimeEncoder(64, new byte[] {'\n'}).encodeToString(der) + "\n-----END " + label + "-----\n";
    }

    private static KeyStore keyStore(X509Certificate leaf) throws GeneralSecurityException, IOException {
        KeyStore store = KeyStore.getInstance("PKCS12");
        store.load(null, null);
        store.setKeyEntry("key", LEAF_KEY.getPrivate(), PASSWORD.toCharArray(), new Certificate[] {leaf});
        return store;
    }

    @SuppressWarnings("JavaUtilDate") // Bouncy Castle takes no other.
    private static X509Certificate issue(
            String subject, KeyPair key, String issuer, KeyPair issuersKey, Instant until) {
        try {
            var builder = new JcaX509v3CertificateBuilder(
                    new X500Name(issuer),
                    new BigInteger(1, Secrets.randomBytes(8)),
                    Date.from(Instant.now().minus(Duration.ofDays(800))),
                    Date.from(until),
                    new X500Name(subject),
                    key.getPublic());
            builder.addExtension(Extension.basicConstraints, true, new BasicConstraints(subject.startsWith("CN=Test")));
            builder.addExtension(
                    Extension.subjectAlternativeName,
                    false,
                    new GeneralNames(new GeneralName(GeneralName.iPAddress, "127.0.0.1")));
            return new JcaX509CertificateConverter()
                    .getCertificate(
                            builder.build(new JcaContentSignerBuilder("SHA256withRSA").build(issuersKey.getPrivate())));
        } catch (Exception e) {
            throw new IllegalStateException(e);
        }
    }
}
