package de.lokaltreu.admin.signin;

import de.lokaltreu.admin.failures.UserFacingException;
import de.lokaltreu.admin.state.InputValues;
import de.lokaltreu.admin.state.RemoteValue;
import de.lokaltreu.admin.state.Scope;
import de.lokaltreu.admin.state.Submission;
import de.lokaltreu.api.accounts.LocalPasswordReset;
import de.lokaltreu.api.local.DataFolder;
import de.lokaltreu.api.local.SheetHashes;
import de.lokaltreu.api.mail.MailCoverage;
import de.lokaltreu.api.wire.CoreError;
import de.lokaltreu.desktop.client.AccountSession;
import de.lokaltreu.desktop.client.Refused;
import de.lokaltreu.desktop.text.MessageBundle;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;

/** A new password: by the emergency sheet on the shop's own PC, and by a mailed link where the server can send one. */
public final class ForgottenPasswordModel {
    /** What this server offers. */
    record Ways(boolean here, boolean needsPassphrase, MailCoverage mail) {}

    final StringProperty email;
    final boolean asksForEmail;
    final StringProperty passphrase = new SimpleStringProperty("");
    final StringProperty password = new SimpleStringProperty("");
    final RemoteValue<Ways> ways;
    final Submission submission;

    private final ServerConnection connection;
    private final DataFolder data;
    private final MessageBundle messages;
    private final Function<LocalPasswordReset, AccountSession> resetting;

    private ForgottenPasswordModel(
            Scope scope,
            ServerConnection connection,
            String knownEmail,
            boolean asksForEmail,
            Function<LocalPasswordReset, AccountSession> resetting) {
        this.connection = connection;
        this.asksForEmail = asksForEmail;
        this.resetting = resetting;
        data = connection.folder().data();
        messages = scope.messages();
        email = new SimpleStringProperty(knownEmail);
        submission = new Submission(scope);
        ways = new RemoteValue<>(scope.background(), this::readWays);
        ways.reload();
    }

    public static ForgottenPasswordModel ofAnyone(Scope scope, ServerConnection connection, String typedEmail) {
        return new ForgottenPasswordModel(scope, connection, typedEmail, true, connection::resetAndSignIn);
    }

    /** For the account of a locked app. {@code resetting} blocks. */
    public static ForgottenPasswordModel ofSignedIn(
            Scope scope,
            ServerConnection connection,
            String email,
            Function<LocalPasswordReset, AccountSession> resetting) {
        return new ForgottenPasswordModel(scope, connection, email, false, resetting);
    }

    void mailLink(Runnable done) {
        String address = email.get().strip();
        if (submission.passes(InputValues.emailComplaint(address))) {
            submission.run(Executors.callable(() -> connection.mailResetLink(address), address), asked -> done.run());
        }
    }

    void resetHere(boolean needsPassphrase, Consumer<AccountSession> onSignedIn) {
        String address = email.get().strip();
        String proof = passphrase.get();
        String wanted = password.get();
        if (submission.passes(InputValues.emailComplaint(address)
                .or(() -> Optional.of("forgotten.passphrase.missing").filter(key -> needsPassphrase && proof.isBlank()))
                .or(() -> InputValues.passwordComplaint(wanted)))) {
            submission.run(() -> reset(address, proof, wanted), onSignedIn);
        }
    }

    private Ways readWays() {
        return new Ways(connection.isShopsOwnPc(), SheetHashes.in(data).isPresent(), connection.mailCoverage());
    }

    private AccountSession reset(String address, String proof, String wanted) {
        String token = data.folderToken().orElseThrow(() -> new UserFacingException(messages.get("forgotten.noToken")));
        try {
            return resetting.apply(new LocalPasswordReset(token, address, wanted, proof.isBlank() ? null : proof));
        } catch (Refused refusal) {
            throw refusal.is(CoreError.NOT_FOUND)
                    ? new UserFacingException(messages.get("forgotten.noAccount"))
                    : refusal;
        }
    }
}
