package de.lokaltreu.server.areas.stamps.passes;

import static de.lokaltreu.server.schema.Tables.WALLET_ACCOUNTS;

import de.lokaltreu.api.stamps.wallet.WalletVendor;
import de.lokaltreu.server.areas.stamps.passes.apple.PassCertificate;
import de.lokaltreu.server.areas.stamps.passes.google.GoogleIssuer;
import de.lokaltreu.server.kernel.network.PublicAddress;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import de.lokaltreu.server.schema.tables.records.WalletAccountsRecord;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.PrivateKey;
import java.security.spec.PKCS8EncodedKeySpec;
import java.util.Optional;
import java.util.stream.Stream;

/** Whose account makes a shop's passes: the owner's own, or else the operator's. A pass stays with the one that made it. */
final class WalletAccounts {
    private final WalletSettings operators;
    private final PublicAddress address;

    WalletAccounts(WalletSettings operators, PublicAddress address) {
        this.operators = operators;
        this.address = address;
    }

    /** Of new passes. */
    Optional<String> issuer(UnitOfWork work, WalletVendor vendor) {
        return vendor == WalletVendor.APPLE
                ? validApple(work).map(PassCertificate::passType).findFirst()
                : google(work).map(GoogleIssuer::id).findFirst();
    }

    /** Both vendors reach the server by HTTPS alone. */
    Optional<String> offeredIssuer(UnitOfWork work, WalletVendor vendor) {
        return address.isHttps() ? issuer(work, vendor) : Optional.empty();
    }

    Optional<PassCertificate> apple(UnitOfWork work, String passType) {
        return validApple(work).filter(each -> each.passType().equals(passType)).findFirst();
    }

    Optional<GoogleIssuer> google(UnitOfWork work, String issuerId) {
        return google(work).filter(each -> each.id().equals(issuerId)).findFirst();
    }

    /** The owner's first. */
    Stream<PassCertificate> apple(UnitOfWork work) {
        return Stream.concat(ownApple(work).stream(), operators.apple().stream());
    }

    private Stream<PassCertificate> validApple(UnitOfWork work) {
        return apple(work).filter(each -> each.isValidAt(work.now()));
    }

    Stream<GoogleIssuer> google(UnitOfWork work) {
        return Stream.concat(
                own(work, WalletVendor.GOOGLE)
                        .map(row -> new GoogleIssuer(row.getIssuerId(), row.getClientEmail(), key(row)))
                        .stream(),
                operators.google().stream());
    }

    static Optional<PassCertificate> ownApple(UnitOfWork work) {
        return own(work, WalletVendor.APPLE).map(row -> PassCertificate.stored(key(row), row.getCertificates()));
    }

    static Optional<WalletAccountsRecord> own(UnitOfWork work, WalletVendor vendor) {
        return work.sql().fetchOptional(WALLET_ACCOUNTS, WALLET_ACCOUNTS.VENDOR.eq(vendor));
    }

    private static PrivateKey key(WalletAccountsRecord row) {
        try {
            return KeyFactory.getInstance("RSA").generatePrivate(new PKCS8EncodedKeySpec(row.getPrivateKey()));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }
}
