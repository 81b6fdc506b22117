package de.lokaltreu.server.testing.wallet;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.lokaltreu.server.areas.stamps.passes.WalletSettings;
import de.lokaltreu.server.areas.stamps.passes.apple.PassCertificate;
import de.lokaltreu.server.areas.stamps.passes.google.GoogleIssuer;
import de.lokaltreu.server.testing.Site;
import java.net.URI;
import java.time.Duration;
import java.util.Optional;

/** Stand-ins for Apple and Google. */
public final class TestWallets implements AutoCloseable {
    /** Nothing listens there, so no test can reach a real vendor. */
    public static final WalletSettings NONE = new WalletSettings(
            Optional.empty(),
            Optional.empty(),
            new WalletSettings.Vendors(
                    URI.create("https://127.0.0.1:1"),
                    null,
                    URI.create("http://127.0.0.1:1"),
                    URI.create("http://127.0.0.1:1/token"),
                    Duration.ofSeconds(1)));

    public final ApplePushService apple;
    public final GoogleWalletService google;
    private final WalletSettings.Vendors vendors;

    public TestWallets() {
        this(Duration.ofSeconds(20));
    }

    /** The server gives up on a request after this long. */
    public TestWallets(Duration timeout) {
        try {
            apple = new ApplePushService();
            google = new GoogleWalletService();
            vendors = new WalletSettings.Vendors(
                    apple.url, TestAuthority.trusted(), google.url, google.url.resolve("/token"), timeout);
        } catch (Exception e) {
            throw new IllegalStateException(e);
        }
    }

    public WalletSettings withOperatorsAccounts() {
        return new WalletSettings(
                Optional.of(PassCertificate.read(
                        TestAuthority.passCertificate(TestAuthority.PASS_TYPE),
                        TestAuthority.PASSWORD,
                        TestAuthority.intermediate())),
                Optional.of(GoogleIssuer.read(
                        GoogleWalletService.ISSUER,
                        GoogleWalletService.keyFile().getBytes(UTF_8))),
                vendors);
    }

    public WalletSettings withoutAccounts() {
        return new WalletSettings(Optional.empty(), Optional.empty(), vendors);
    }

    public TestIPhone iPhone(Site server) {
        return new TestIPhone(server, apple);
    }

    public void turn(VendorService.State state) {
        apple.turn(state);
        google.turn(state);
    }

    @Override
    public void close() throws Exception {
        try (apple;
                google) {
            turn(VendorService.State.UP);
        }
    }
}
