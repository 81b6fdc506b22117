package de.lokaltreu.server.areas.stamps.passes.apple;

import de.lokaltreu.api.stamps.StampError;
import de.lokaltreu.server.kernel.errors.Refusal;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.PrivateKey;
import java.security.cert.Certificate;
import java.security.cert.CertificateFactory;
import java.security.cert.X509Certificate;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.bouncycastle.asn1.ASN1ObjectIdentifier;
import org.bouncycastle.asn1.x500.X500Name;
import org.bouncycastle.asn1.x500.style.BCStyle;

/** Apple's Pass Type ID certificate, which signs the passes and the connection for their pushes. */
public record PassCertificate(PrivateKey key, X509Certificate certificate, X509Certificate intermediate) {
    /**
     * Refuses what is no such certificate. It may have expired.
     *
     * @param intermediates in DER or PEM; empty where the PKCS #12 file holds Apple's
     */
    public static PassCertificate read(byte[] pkcs12, String password, byte[] intermediates) {
        KeyStore.PrivateKeyEntry entry = firstKey(pkcs12, password);
        var certificate = (X509Certificate) entry.getCertificate();
        if (!part(certificate, BCStyle.UID).matches("pass\\.[\\w.-]+")
                || part(certificate, BCStyle.OU).isEmpty()
                || !entry.getPrivateKey().getAlgorithm().equals("RSA")) {
            throw Refusal.of(StampError.PASS_CERTIFICATE_WRONG);
        }
        return Stream.concat(
                        Stream.of(entry.getCertificateChain()).map(X509Certificate.class::cast),
                        certificates(intermediates).stream())
                .filter(candidate -> !candidate.equals(certificate) && hasSigned(candidate, certificate))
                .findFirst()
                .map(signer -> new PassCertificate(entry.getPrivateKey(), certificate, signer))
                .orElseThrow(() -> Refusal.of(StampError.PASS_INTERMEDIATE_MISSING));
    }

    public static PassCertificate stored(PrivateKey key, byte[] chain) {
        List<X509Certificate> both = certificates(chain);
        return new PassCertificate(key, both.get(0), both.get(1));
    }

    public byte[] chain() {
        try {
            return org.bouncycastle.util.Arrays.concatenate(certificate.getEncoded(), intermediate.getEncoded());
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }

    public String passType() {
        return part(certificate, BCStyle.UID);
    }

    String team() {
        return part(certificate, BCStyle.OU);
    }

    public Instant validUntil() {
        return Collections.min(List.of(
                certificate.getNotAfter().toInstant(),
                intermediate.getNotAfter().toInstant()));
    }

    public boolean isValidAt(Instant moment) {
        return moment.isBefore(validUntil());
    }

    public boolean endsSoonAfter(Instant moment) {
        return !isValidAt(moment.plus(Duration.ofDays(31)));
    }

    @Override
    public String toString() {
        return passType();
    }

    private static KeyStore.PrivateKeyEntry firstKey(byte[] pkcs12, String password) {
        try {
            KeyStore store = KeyStore.getInstance("PKCS12");
            store.load(new ByteArrayInputStream(pkcs12), password.toCharArray());
            for (String alias : Collections.list(store.aliases())) {
                if (store.entryInstanceOf(alias, KeyStore.PrivateKeyEntry.class)) {
                    return (KeyStore.PrivateKeyEntry)
                            store.getEntry(alias, new KeyStore.PasswordProtection(password.toCharArray()));
                }
            }
        } catch (IOException | GeneralSecurityException | RuntimeException unreadable) {
            throw Refusal.of(StampError.PASS_CERTIFICATE_UNREADABLE);
        }
        throw Refusal.of(StampError.PASS_CERTIFICATE_UNREADABLE);
    }

    private static List<X509Certificate> certificates(byte[] file) {
        try {
            return CertificateFactory.getInstance("X.509").generateCertificates(new ByteArrayInputStream(file)).stream()
                    .map(X509Certificate.class::cast)
                    .toList();
        } catch (GeneralSecurityException unreadable) {
            throw Refusal.of(StampError.PASS_INTERMEDIATE_MISSING);
        }
    }

    private static boolean hasSigned(Certificate signer, X509Certificate certificate) {
        try {
            certificate.verify(signer.getPublicKey());
            return true;
        } catch (GeneralSecurityException anotherSigner) {
            return false;
        }
    }

    private static String part(X509Certificate certificate, ASN1ObjectIdentifier type) {
        return Stream.of(X500Name.getInstance(
                                certificate.getSubjectX500Principal().getEncoded())
                        .getRDNs(type))
                .findFirst()
                .map(name -> name.getFirst().getValue().toString())
                .orElse("");
    }
}
