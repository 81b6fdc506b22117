package de.lokaltreu.server.areas.stamps.passes.apple;

import java.io.IOException;
import java.security.GeneralSecurityException;
import java.util.List;
import org.bouncycastle.cert.jcajce.JcaCertStore;
import org.bouncycastle.cms.CMSException;
import org.bouncycastle.cms.CMSProcessableByteArray;
import org.bouncycastle.cms.CMSSignedDataGenerator;
import org.bouncycastle.cms.jcajce.JcaSimpleSignerInfoGeneratorBuilder;
import org.bouncycastle.operator.OperatorCreationException;

/** Apart from {@link PassFile}, so that a start need not open BouncyCastle's signed jars. */
final class PassSignature {
    private PassSignature() {}

    static byte[] of(byte[] manifest, PassCertificate signer) throws IOException, GeneralSecurityException {
        var generator = new CMSSignedDataGenerator();
        try {
            generator.addSignerInfoGenerator(new JcaSimpleSignerInfoGeneratorBuilder()
                    .build("SHA256withRSA", signer.key(), signer.certificate()));
            generator.addCertificates(new JcaCertStore(List.of(signer.certificate(), signer.intermediate())));
            return generator
                    .generate(new CMSProcessableByteArray(manifest), false)
                    .getEncoded("DER");
        } catch (CMSException | OperatorCreationException e) {
            throw new GeneralSecurityException(e);
        }
    }
}
