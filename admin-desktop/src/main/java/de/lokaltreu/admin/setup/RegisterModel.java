package de.lokaltreu.admin.setup;

import de.lokaltreu.admin.look.LookDraft;
import de.lokaltreu.admin.signin.ServerConnection;
import de.lokaltreu.admin.state.InputValues;
import de.lokaltreu.admin.state.Scope;
import de.lokaltreu.admin.state.Submission;
import de.lokaltreu.admin.widgets.Ui;
import de.lokaltreu.api.accounts.Registration;
import de.lokaltreu.api.local.DataFolder;
import de.lokaltreu.api.status.RegistrationMode;
import de.lokaltreu.api.tenants.AreaName;
import de.lokaltreu.desktop.client.AccountSession;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;

/** The wizard's first step, which creates the shop and its owner's account. */
public final class RegisterModel {
    final LookDraft look;
    final ObjectProperty<AreaName> area = new SimpleObjectProperty<>(AreaName.STAMPS);
    final StringProperty email = new SimpleStringProperty("");
    final StringProperty password = new SimpleStringProperty("");
    final StringProperty setupToken = new SimpleStringProperty("");
    final Submission submission;
    private final ServerConnection connection;
    private final DataFolder data;
    private final Consumer<AccountSession> onRegistered;

    public RegisterModel(
            Scope scope, ServerConnection connection, DataFolder data, Consumer<AccountSession> onRegistered) {
        this.look = new LookDraft(scope);
        this.submission = new Submission(scope);
        this.connection = connection;
        this.data = data;
        this.onRegistered = onRegistered;
    }

    public void suggestSetupToken(String token) {
        setupToken.set(token);
    }

    /** On this PC the token is read from the data folder. */
    boolean asksForSetupToken() {
        return !connection.location().isThisPc() && connection.info().registration() == RegistrationMode.SETUP;
    }

    List<WizardFrame.Step> steps() {
        boolean here = connection.isShopsOwnPc();
        return WizardFrame.Step.with(here, here, here);
    }

    void register() {
        if (!submission.passes(look.complaint()
                .map(key -> area.get().hasMembers() ? Ui.keyOf("setup.nameMissing", area.get()) : key)
                .or(() -> InputValues.emailComplaint(email.get()))
                .or(() -> InputValues.passwordComplaint(password.get()))
                .or(this::tokenComplaint))) {
            return;
        }
        Registration registration = new Registration(
                email.get().strip(), password.get(), look.name.get().strip(), List.of(area.get()));
        String typedToken = setupToken.get().strip();
        submission.run(
                () -> connection.register(
                        registration,
                        connection.location().isThisPc() ? data.setupToken().orElse("") : typedToken),
                onRegistered);
    }

    private Optional<String> tokenComplaint() {
        if (asksForSetupToken() && !setupToken.get().strip().matches("\\p{Graph}+")) {
            return Optional.of("setup.token.missing");
        }
        return Optional.empty();
    }
}
