package de.lokaltreu.server.areas.stamps.passes;

import de.lokaltreu.server.areas.stamps.passes.apple.PassCertificate;
import de.lokaltreu.server.areas.stamps.passes.google.GoogleIssuer;
import java.net.URI;
import java.security.KeyStore;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The operator's accounts with the vendors, and where those are. */
public record WalletSettings(Optional<PassCertificate> apple, Optional<GoogleIssuer> google, Vendors vendors) {
    /** {@code trusted} is null for the system's authorities. */
    public record Vendors(
            URI applePush, @Nullable KeyStore trusted, URI googleApi, URI googleTokens, Duration timeout) {
        public static final Vendors REAL = new Vendors(
                URI.create("https://api.push.apple.com"),
                null,
                URI.create("https://walletobjects.googleapis.com"),
                URI.create("https://oauth2.googleapis.com/token"),
                Duration.ofSeconds(10));
    }
}
