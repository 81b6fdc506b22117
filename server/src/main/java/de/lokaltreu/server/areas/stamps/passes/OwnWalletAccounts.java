package de.lokaltreu.server.areas.stamps.passes;

import static de.lokaltreu.server.schema.Tables.ALERTS;
import static de.lokaltreu.server.schema.Tables.WALLET_ACCOUNTS;
import static de.lokaltreu.server.schema.Tables.WALLET_PASSES;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import de.lokaltreu.api.alerts.AlertKind;
import de.lokaltreu.api.stamps.StampAuditAction;
import de.lokaltreu.api.stamps.StampError;
import de.lokaltreu.api.stamps.wallet.AppleAccount;
import de.lokaltreu.api.stamps.wallet.GoogleAccount;
import de.lokaltreu.api.stamps.wallet.WalletStatus;
import de.lokaltreu.api.stamps.wallet.WalletVendor;
import de.lokaltreu.server.areas.stamps.passes.apple.PassCertificate;
import de.lokaltreu.server.areas.stamps.passes.google.GoogleIssuer;
import de.lokaltreu.server.kernel.errors.Refusal;
import de.lokaltreu.server.kernel.network.PublicAddress;
import de.lokaltreu.server.kernel.transactions.AuditDetails;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import de.lokaltreu.server.platform.alerts.Alerts;
import de.lokaltreu.server.schema.tables.records.WalletAccountsRecord;
import java.time.Duration;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import org.jooq.impl.DSL;
import org.jspecify.annotations.Nullable;

/** The owner loads her own certificate or key, and sees how the passes' updates go. */
final class OwnWalletAccounts {
    private final WalletAccounts accounts;
    private final PublicAddress address;

    OwnWalletAccounts(WalletAccounts accounts, PublicAddress address) {
        this.accounts = accounts;
        this.address = address;
    }

    WalletStatus status(UnitOfWork work) {
        Optional<PassCertificate> apple = accounts.apple(work).findFirst();
        return new WalletStatus(
                address.isHttps(),
                List.of(
                        status(
                                work,
                                WalletVendor.APPLE,
                                apple.map(PassCertificate::passType),
                                apple.map(PassCertificate::validUntil)),
                        status(
                                work,
                                WalletVendor.GOOGLE,
                                accounts.issuer(work, WalletVendor.GOOGLE),
                                Optional.empty())));
    }

    private static WalletStatus.VendorStatus status(
            UnitOfWork work, WalletVendor vendor, Optional<String> issuer, Optional<Instant> validUntil) {
        var counts = work.sql()
                .select(
                        DSL.count().filterWhere(WALLET_PASSES.ENDED_AT.isNull()),
                        DSL.count(WALLET_PASSES.NEXT_TRY_AT),
                        DSL.min(WALLET_PASSES.FAILURE))
                .from(WALLET_PASSES)
                .where(WALLET_PASSES.VENDOR.eq(vendor), WALLET_PASSES.ISSUER.eq(issuer.orElse("")))
                .fetchSingle();
        return new WalletStatus.VendorStatus(
                vendor,
                issuer.orElse(null),
                WalletAccounts.own(work, vendor).isPresent(),
                validUntil.orElse(null),
                counts.value1(),
                counts.value2(),
                counts.value3());
    }

    WalletStatus setApple(UnitOfWork work, AppleAccount given) {
        PassCertificate certificate = PassCertificate.read(
                decode("certificate", given.certificate()),
                given.password(),
                decode("intermediate", requireNonNullElse(given.intermediate(), "")));
        if (!certificate.isValidAt(work.now())) {
            throw Refusal.of(StampError.PASS_CERTIFICATE_EXPIRED);
        }
        return replace(
                work,
                WalletVendor.APPLE,
                new WalletAccountsRecord(
                        work.tenantId(),
                        WalletVendor.APPLE,
                        certificate.key().getEncoded(),
                        certificate.chain(),
                        null,
                        null));
    }

    WalletStatus setGoogle(UnitOfWork work, GoogleAccount given) {
        GoogleIssuer issuer = GoogleIssuer.read(given.issuerId(), given.key().getBytes(UTF_8));
        return replace(
                work,
                WalletVendor.GOOGLE,
                new WalletAccountsRecord(
                        work.tenantId(),
                        WalletVendor.GOOGLE,
                        issuer.key().getEncoded(),
                        null,
                        issuer.id(),
                        issuer.clientEmail()));
    }

    /** What has been waiting is tried at once. */
    WalletStatus replace(UnitOfWork work, WalletVendor vendor, @Nullable WalletAccountsRecord account) {
        work.locks().named(RefreshPasses.LOCK);
        work.sql()
                .deleteFrom(WALLET_ACCOUNTS)
                .where(WALLET_ACCOUNTS.VENDOR.eq(vendor))
                .execute();
        if (account != null) {
            work.sql().executeInsert(account);
        }
        PassDispatcher.retryNow(work, WALLET_PASSES.VENDOR.eq(vendor));
        new AuditDetails().with("wallet", vendor).addTo(work.audit(StampAuditAction.WALLET_ACCOUNT_CHANGED, null));
        return status(work);
    }

    static void warnOfExpiry(UnitOfWork work) {
        WalletAccounts.ownApple(work)
                .filter(own -> own.endsSoonAfter(work.now()))
                .ifPresent(own -> Alerts.raiseUnless(
                        work,
                        AlertKind.PASS_CERTIFICATE_EXPIRING,
                        DateTimeFormatter.ofPattern("dd.MM.uuuu")
                                .format(own.validUntil().atZone(work.zone())),
                        ALERTS.AT.gt(work.now().minus(Duration.ofDays(7)))));
    }

    private static byte[] decode(String field, String base64) {
        try {
            return Base64.getDecoder().decode(base64);
        } catch (IllegalArgumentException e) {
            throw Refusal.invalid(field, "is not Base64");
        }
    }
}
