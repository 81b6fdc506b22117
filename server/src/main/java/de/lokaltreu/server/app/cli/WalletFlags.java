package de.lokaltreu.server.app.cli;

import de.lokaltreu.api.stamps.StampError;
import de.lokaltreu.api.stamps.wallet.GoogleAccount;
import de.lokaltreu.server.areas.stamps.passes.WalletSettings;
import de.lokaltreu.server.areas.stamps.passes.apple.PassCertificate;
import de.lokaltreu.server.areas.stamps.passes.google.GoogleIssuer;
import de.lokaltreu.server.kernel.errors.Refusal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags for the operator's accounts with Apple Wallet and Google Wallet. */
final class WalletFlags {
    @Option(names = "--apple-pass-certificate", paramLabel = "FILE.p12")
    @Nullable
    Path certificate;

    @Option(names = "--apple-pass-password", paramLabel = "PASSWORD")
    String password = "";

    @Option(names = "--apple-intermediate", paramLabel = "FILE.cer")
    @Nullable
    Path intermediate;

    @Option(names = "--google-issuer", paramLabel = "ID")
    String issuerId = "";

    @Option(names = "--google-key", paramLabel = "FILE.json")
    @Nullable
    Path key;

    WalletSettings settings() {
        if (key == null ? !issuerId.isEmpty() : !issuerId.matches(GoogleAccount.ISSUER_ID)) {
            throw CommandException.wrongCall("googleNeedsBoth");
        }
        try {
            return new WalletSettings(
                    Optional.ofNullable(certificate)
                            .map(file -> PassCertificate.read(
                                    read(file), password, intermediate == null ? new byte[0] : read(intermediate))),
                    Optional.ofNullable(key).map(file -> GoogleIssuer.read(issuerId, read(file))),
                    WalletSettings.Vendors.REAL);
        } catch (Refusal refusal) {
            throw CommandException.refused(
                    refusal.code() == StampError.GOOGLE_KEY_UNREADABLE ? "--google-key" : "--apple-pass-certificate",
                    refusal.code());
        }
    }

    /** An expired certificate stops no server, since the counters matter more than the passes. */
    Optional<String> expiryWarning(CliTexts texts, Instant now) {
        return settings()
                .apple()
                .filter(apple -> apple.endsSoonAfter(now))
                .map(apple -> texts.get(
                        apple.isValidAt(now) ? "server.passCertificateEnds" : "server.passCertificateEnded",
                        LocalDate.ofInstant(apple.validUntil(), ZoneOffset.UTC)));
    }

    private static byte[] read(Path file) {
        try {
            return Files.readAllBytes(file);
        } catch (IOException e) {
            throw CommandException.of("walletFile", file);
        }
    }
}
