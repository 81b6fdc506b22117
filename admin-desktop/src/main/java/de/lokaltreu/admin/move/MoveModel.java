package de.lokaltreu.admin.move;

import de.lokaltreu.admin.failures.UserFacingException;
import de.lokaltreu.admin.local.AppFolder;
import de.lokaltreu.admin.local.AppPreferences;
import de.lokaltreu.admin.signin.ServerConnection;
import de.lokaltreu.admin.state.RemoteValue;
import de.lokaltreu.admin.state.Scope;
import de.lokaltreu.admin.state.Submission;
import de.lokaltreu.admin.widgets.Ui;
import de.lokaltreu.api.accounts.CredentialRoutes;
import de.lokaltreu.api.accounts.Credentials;
import de.lokaltreu.api.accounts.PasswordCheck;
import de.lokaltreu.api.backup.BackupRoutes;
import de.lokaltreu.api.moves.ArrivalRequest;
import de.lokaltreu.api.moves.MovePreview;
import de.lokaltreu.api.moves.MoveRoutes;
import de.lokaltreu.api.plans.PlanName;
import de.lokaltreu.api.tenants.Tenant;
import de.lokaltreu.api.wire.CoreError;
import de.lokaltreu.api.wire.MovedTo;
import de.lokaltreu.desktop.client.ApiClient;
import de.lokaltreu.desktop.client.ApiFailure;
import de.lokaltreu.desktop.client.Refused;
import java.io.IOException;
import java.time.Clock;
import java.time.Instant;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.jspecify.annotations.Nullable;

/** What the owner confirms before a move, and how far that has got. */
public final class MoveModel {

    /**
     * A move in which the old server has let go.
     *
     * @param credentials what should sign her in over there
     */
    public record Done(MovedTo destination, Credentials credentials, Instant at) {}

    /** The shop that is to move. */
    public record Source(ApiClient api, Tenant tenant, String email, AppFolder folder, Clock clock) {}

    final Source source;
    final FoundService service;
    final RemoteValue<MovePreview> preview;
    final ObjectProperty<PlanName> plan = new SimpleObjectProperty<>();
    final BooleanProperty accepted = new SimpleBooleanProperty();
    final StringProperty password = new SimpleStringProperty("");
    final StringProperty setupToken;
    /** Set once the new server has said that it knows her under another password. */
    final BooleanProperty asksForAccount = new SimpleBooleanProperty();

    final StringProperty emailThere;
    final StringProperty passwordThere = new SimpleStringProperty("");
    /** Null unless the move is under way. */
    final ObjectProperty<ShopMove.@Nullable Step> step = new SimpleObjectProperty<>();

    final Submission submission;

    private final Scope scope;
    private final Consumer<Done> onDone;
    private volatile @Nullable Thread moving;
    private volatile boolean cancelled;

    public MoveModel(Scope scope, Source source, FoundService service, Consumer<Done> onDone) {
        this.scope = scope;
        this.source = source;
        this.service = service;
        this.onDone = onDone;
        setupToken = new SimpleStringProperty(service.setupToken());
        emailThere = new SimpleStringProperty(source.email());
        submission = new Submission(scope);
        submission.busy().subscribe((before, busy) -> step.set(null));
        service.offer().plans().stream().findFirst().ifPresent(first -> plan.set(first.plan()));
        preview = new RemoteValue<>(scope.background(), this::readPreview);
        preview.reload();
    }

    public boolean isUnderWay() {
        return submission.busy().get();
    }

    /** A private server that she has an account on needs none. */
    boolean asksForSetupToken() {
        return !service.offer().open()
                && !service.location().isThisPc()
                && service.setupToken().isEmpty();
    }

    void start() {
        if (!submission.passes(complaint())) {
            return;
        }
        Credentials there = asksForAccount.get()
                ? new Credentials(emailThere.get().strip(), passwordThere.get())
                : new Credentials(source.email(), password.get());
        String here = password.get();
        PlanName chosen = plan.get();
        String token = setupToken.get().strip();
        cancelled = false;
        submission.run(() -> move(there, here, chosen, token), onDone);
    }

    void cancel() {
        cancelled = true;
        Optional.ofNullable(moving).ifPresent(Thread::interrupt);
    }

    private Optional<String> complaint() {
        if (service.offer().open() && !accepted.get()) {
            return Optional.of("service.accept.missing");
        }
        boolean lacksAccount = asksForAccount.get()
                && (emailThere.get().isBlank() || passwordThere.get().isEmpty());
        return password.get().isEmpty() || lacksAccount ? Optional.of("move.password.missing") : Optional.empty();
    }

    private MovePreview readPreview() {
        return source.api().withTimeout(ServerConnection.HASHING).call(MoveRoutes.PREVIEW);
    }

    private Done move(Credentials there, String passwordHere, @Nullable PlanName chosen, String token)
            throws IOException {
        // First, so that a mistyped password is never shown to the other server.
        source.api()
                .withTimeout(ServerConnection.HASHING)
                .call(CredentialRoutes.CHECK_PASSWORD, new PasswordCheck(passwordHere));
        MovePreview before = readPreview();
        keepBackupFolderForCopies();
        var arrival = new ArrivalRequest(
                source.tenant().id(),
                before.schemaVersion(),
                there.email(),
                there.password(),
                chosen,
                token.isEmpty() ? null : token,
                service.location().isThisPc()
                        ? source.folder().data().folderToken().orElse(null)
                        : null);
        moving = Thread.currentThread();
        try {
            MovedTo destination = new ShopMove(
                            source.api(), service.server(), source.folder().path())
                    .run(arrival, passwordHere, next -> scope.background().onUi(() -> step.set(next)));
            return new Done(destination, there, source.clock().instant());
        } catch (ShopMove.OutcomeUnknown unknown) {
            throw new UserFacingException(scope.messages().get("move.unknown"));
        } catch (ApiFailure failure) {
            throw explain(failure);
        } finally {
            moving = null;
        }
    }

    /** The stick that has taken her backups goes on taking her shop. */
    private void keepBackupFolderForCopies() {
        AppPreferences preferences = source.folder().preferences();
        if (preferences.get(AppPreferences.Key.SERVER).isEmpty()
                && preferences.get(AppPreferences.Key.COPY_FOLDER).isEmpty()) {
            Optional.ofNullable(source.api().call(BackupRoutes.STATUS).folder())
                    .ifPresent(folder -> preferences.set(AppPreferences.Key.COPY_FOLDER, folder));
        }
    }

    private RuntimeException explain(ApiFailure failure) {
        if (failure.is(CoreError.EMAIL_TAKEN)) {
            scope.background().onUi(() -> asksForAccount.set(true));
        }
        String key = cancelled
                ? "move.cancelled"
                : failure instanceof Refused refusal
                        ? Ui.keyOf("move.refused", refusal.code().name())
                        : "move.cutOff";
        return scope.messages().has(key)
                ? new UserFacingException(scope.messages().get(key))
                : failure;
    }
}
