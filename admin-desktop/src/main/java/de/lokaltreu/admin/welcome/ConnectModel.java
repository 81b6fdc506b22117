package de.lokaltreu.admin.welcome;

import de.lokaltreu.admin.local.Place;
import de.lokaltreu.admin.state.Explained;
import de.lokaltreu.admin.state.Scope;
import de.lokaltreu.admin.state.Submission;
import de.lokaltreu.api.status.StatusRoutes;
import de.lokaltreu.desktop.client.ApiClient;
import de.lokaltreu.desktop.client.Unreachable;
import de.lokaltreu.desktop.text.Messages;
import java.net.URI;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;

/** Finds a server elsewhere by its address. */
public final class ConnectModel {
    final StringProperty address = new SimpleStringProperty("");
    final Submission submission;
    private final Messages messages;
    private final Consumer<Place> onFound;

    public ConnectModel(Scope scope, Consumer<Place> onFound) {
        this.submission = new Submission(scope);
        this.messages = scope.messages();
        this.onFound = onFound;
    }

    void connect() {
        Optional<URI> server = ServerAddress.parse(address.get());
        Optional<String> complaint = server.isEmpty()
                ? Optional.of("connect.invalid")
                : server.filter(uri -> !ServerAddress.isSafe(uri)).map(uri -> "connect.unsafe");
        if (submission.passes(complaint)) {
            submission.run(() -> find(server.orElseThrow()), onFound);
        }
    }

    private Place find(URI server) {
        try {
            ApiClient.anonymous(server).call(StatusRoutes.INFO);
            return new Place(server);
        } catch (Unreachable nobodyThere) {
            throw new Explained(messages.get("connect.notFound"));
        }
    }
}
