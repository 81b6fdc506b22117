package de.lokaltreu.admin.welcome;

import de.lokaltreu.admin.failures.UserFacingException;
import de.lokaltreu.admin.local.AppFolder;
import de.lokaltreu.admin.local.ServerLocation;
import de.lokaltreu.admin.state.Scope;
import de.lokaltreu.admin.state.Submission;
import de.lokaltreu.api.status.StatusRoutes;
import de.lokaltreu.api.wire.Fingerprint;
import de.lokaltreu.desktop.client.ApiClient;
import de.lokaltreu.desktop.client.CertificateProbe;
import de.lokaltreu.desktop.client.KnownAddresses;
import de.lokaltreu.desktop.client.KnownServer;
import de.lokaltreu.desktop.client.Unreachable;
import de.lokaltreu.desktop.client.Untrusted;
import de.lokaltreu.desktop.text.MessageBundle;
import java.net.URI;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.jspecify.annotations.Nullable;

/** Finds a server elsewhere by its address, and has the owner vouch for a certificate that the system does not trust. */
public final class ConnectModel {
    final StringProperty address;
    final ObjectProperty<@Nullable UntrustedServer> untrusted = new SimpleObjectProperty<>();
    final Submission submission;
    private final MessageBundle messages;
    private final AppFolder folder;
    private final Consumer<ServerLocation> onFound;

    /**
     * A server whose certificate the owner has yet to compare.
     *
     * @param replacesAnother whether the app knew a different one at this address
     */
    record UntrustedServer(URI address, Fingerprint certificate, boolean replacesAnother) {}

    public ConnectModel(Scope scope, AppFolder folder, String knownAddress, Consumer<ServerLocation> onFound) {
        this.address = new SimpleStringProperty(knownAddress);
        this.submission = new Submission(scope);
        this.messages = scope.messages();
        this.folder = folder;
        this.onFound = onFound;
    }

    void connect() {
        Optional<URI> typed = ServerAddress.parse(address.get());
        if (submission.passes(typed.isEmpty() ? Optional.of("connect.invalid") : Optional.empty())) {
            URI server = typed.orElseThrow();
            submission.run(
                    () -> lookAt(server),
                    unknown ->
                            unknown.ifPresentOrElse(untrusted::set, () -> onFound.accept(new ServerLocation(server))));
        }
    }

    void trust(UntrustedServer compared) {
        ServerLocation location = new ServerLocation(compared.address());
        submission.run(
                () -> {
                    // A session from before was another server's.
                    folder.keepRefreshToken(location, null);
                    greet(compared.address(), compared.certificate());
                    return location;
                },
                onFound);
    }

    void distrust() {
        untrusted.set(null);
        submission.passes(Optional.of("compare.refused"));
    }

    /** Empty for a server that can be trusted without asking. */
    private Optional<UntrustedServer> lookAt(URI server) {
        try {
            greet(server, null);
            return Optional.empty();
        } catch (Untrusted selfSigned) {
            Fingerprint shown = CertificateProbe.at(server);
            Optional<KnownAddresses> known = folder.addresses(server);
            if (known.filter(before -> before.pins(shown)).isEmpty()) {
                return Optional.of(new UntrustedServer(server, shown, known.isPresent()));
            }
            greet(server, shown);
            return Optional.empty();
        }
    }

    private void greet(URI server, @Nullable Fingerprint pin) {
        KnownAddresses there = KnownAddresses.at(server, pin);
        try {
            ApiClient.anonymous(KnownServer.at(there)).call(StatusRoutes.INFO);
        } catch (Unreachable nobodyThere) {
            throw new UserFacingException(messages.get("connect.notFound"));
        }
        if (there.current().usesTls()) {
            folder.keepAddresses(server, there);
        }
    }
}
