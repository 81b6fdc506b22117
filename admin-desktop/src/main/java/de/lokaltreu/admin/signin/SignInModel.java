package de.lokaltreu.admin.signin;

import de.lokaltreu.admin.local.Place;
import de.lokaltreu.admin.local.Preferences;
import de.lokaltreu.admin.state.Scope;
import de.lokaltreu.admin.state.Submission;
import de.lokaltreu.api.accounts.Credentials;
import de.lokaltreu.desktop.client.AccountSession;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;

/** E-mail address and password, on their way to becoming a session. */
public final class SignInModel {
    final StringProperty email;
    final StringProperty password = new SimpleStringProperty("");
    final Submission submission;
    private final Gate gate;
    private final Consumer<AccountSession> onSignedIn;

    public SignInModel(Scope scope, Gate gate, Consumer<AccountSession> onSignedIn) {
        this.email = new SimpleStringProperty(
                gate.folder().preferences().get(Preferences.Key.EMAIL).orElse(""));
        this.submission = new Submission(scope);
        this.gate = gate;
        this.onSignedIn = onSignedIn;
    }

    Place place() {
        return gate.place();
    }

    void signIn() {
        boolean incomplete = email.get().isBlank() || password.get().isBlank();
        if (submission.passes(incomplete ? Optional.of("signIn.incomplete") : Optional.empty())) {
            Credentials credentials = new Credentials(email.get().strip(), password.get());
            submission.run(() -> gate.signIn(credentials), onSignedIn);
        }
    }
}
