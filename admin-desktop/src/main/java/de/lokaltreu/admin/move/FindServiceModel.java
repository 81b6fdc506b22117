package de.lokaltreu.admin.move;

import de.lokaltreu.admin.failures.UserFacingException;
import de.lokaltreu.admin.local.ServerLocation;
import de.lokaltreu.admin.state.Scope;
import de.lokaltreu.admin.state.Submission;
import de.lokaltreu.admin.welcome.ServerAddress;
import de.lokaltreu.api.wire.CoreError;
import de.lokaltreu.desktop.client.KnownServer;
import de.lokaltreu.desktop.client.Refused;
import de.lokaltreu.desktop.client.Unreachable;
import de.lokaltreu.desktop.client.Untrusted;
import de.lokaltreu.desktop.text.MessageBundle;
import java.net.URI;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;

/** Finds a service by its address, or a rented server by the link that it has printed. */
public final class FindServiceModel {

    private static final Pattern SETUP_TOKEN = Pattern.compile("#setup=(\\p{Graph}+)");

    final StringProperty address;
    final Submission submission;

    private final MessageBundle messages;
    private final Consumer<FoundService> onFound;

    public FindServiceModel(Scope scope, Optional<URI> suggested, Consumer<FoundService> onFound) {
        this.address = new SimpleStringProperty(suggested
                .map(url -> url.toString().replaceFirst("^https://", ""))
                .orElse(""));
        this.submission = new Submission(scope);
        this.messages = scope.messages();
        this.onFound = onFound;
    }

    public void find() {
        Optional<URI> typed = ServerAddress.parse(address.get());
        if (submission.passes(typed.isEmpty() ? Optional.of("connect.invalid") : Optional.empty())) {
            Matcher link = SETUP_TOKEN.matcher(address.get());
            String setupToken = link.find() ? link.group(1) : "";
            submission.run(() -> ask(typed.orElseThrow(), setupToken), onFound);
        }
    }

    private FoundService ask(URI url, String setupToken) {
        try {
            return FoundService.at(new ServerLocation(url), KnownServer.at(url), setupToken);
        } catch (Unreachable nobodyThere) {
            throw new UserFacingException(messages.get("connect.notFound"));
        } catch (Untrusted selfSigned) {
            // Customers' phones would refuse it too.
            throw new UserFacingException(messages.get("service.untrusted"));
        } catch (Refused refusal) {
            throw refusal.is(CoreError.NOT_FOUND) ? new UserFacingException(messages.get("service.tooOld")) : refusal;
        }
    }
}
