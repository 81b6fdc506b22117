package de.lokaltreu.admin.backup;

import de.lokaltreu.admin.failures.UserFacingException;
import de.lokaltreu.admin.signin.ServerConnection;
import de.lokaltreu.admin.state.RemoteValue;
import de.lokaltreu.admin.state.Scope;
import de.lokaltreu.admin.state.ShopContext;
import de.lokaltreu.admin.state.Submission;
import de.lokaltreu.api.backup.SheetConfirmation;
import de.lokaltreu.api.backup.SheetRequest;
import de.lokaltreu.api.backup.SheetRoutes;
import de.lokaltreu.api.backup.SheetStatus;
import de.lokaltreu.api.live.CoreLiveEvent;
import de.lokaltreu.api.local.PrivateFiles;
import de.lokaltreu.api.wire.TypedCodes;
import de.lokaltreu.desktop.client.ApiClient;
import de.lokaltreu.desktop.text.MessageBundle;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.slf4j.LoggerFactory;

/** The emergency sheet on its way onto paper, and the part of it that the owner types back. */
public final class EmergencySheetModel {
    final StringProperty password = new SimpleStringProperty("");
    final StringProperty ending = new SimpleStringProperty("");

    /** Empty unless she is copying it by hand. */
    final StringProperty passphrase = new SimpleStringProperty("");

    final RemoteValue<SheetStatus> status;
    final Submission submission;

    private final ShopContext shop;
    private final ApiClient api;
    private final MessageBundle messages;
    private final Path pdf;

    /** For the server's own PC. */
    public EmergencySheetModel(ShopContext shop, Scope scope) {
        this.shop = shop;
        api = shop.api().withTimeout(ServerConnection.HASHING);
        messages = scope.messages();
        submission = new Submission(scope);
        status = shop.watch(scope, () -> shop.api().call(SheetRoutes.STATUS), CoreLiveEvent.BACKUP_CHANGED);
        // Saved among her documents, the sheet would be there for anyone at the PC to open.
        pdf = shop.serversFolder().orElseThrow().path().resolve(messages.get("backup.sheet.file"));
        scope.onClose(this::deletePdf);
    }

    void print(Consumer<Path> viewer) {
        String typed = password.get();
        if (hasPasswordIfRequired()) {
            submission.run(
                    () -> open(api.call(SheetRoutes.PRINT, request(typed)).bytes(), viewer), opened -> {});
        }
    }

    void showPassphrase() {
        String typed = password.get();
        if (hasPasswordIfRequired()) {
            submission.run(() -> api.call(SheetRoutes.SHOW, request(typed)).passphrase(), passphrase::set);
        }
    }

    void confirm(Runnable done) {
        String typed = ending.get();
        boolean tooShort = TypedCodes.normalise(typed).length() < SheetConfirmation.SHORTEST_ENDING;
        if (submission.passes(tooShort ? Optional.of("sheet.ending.missing") : Optional.empty())) {
            submission.run(
                    () -> api.call(SheetRoutes.CONFIRM, new SheetConfirmation(shop.folderToken(), typed)),
                    confirmed -> done.run());
        }
    }

    private boolean hasPasswordIfRequired() {
        SheetStatus known = status.value().get();
        boolean missing =
                known != null && known.passwordRequired() && password.get().isBlank();
        return submission.passes(missing ? Optional.of("lock.password.missing") : Optional.empty());
    }

    private SheetRequest request(String typed) {
        return new SheetRequest(shop.folderToken(), typed.isBlank() ? null : typed);
    }

    private Path open(byte[] sheet, Consumer<Path> viewer) {
        try {
            PrivateFiles.write(pdf, sheet);
            viewer.accept(pdf);
            return pdf;
        } catch (IOException | UncheckedIOException unprintable) {
            throw new UserFacingException(messages.get("sheet.noViewer"));
        }
    }

    private void deletePdf() {
        try {
            Files.deleteIfExists(pdf);
        } catch (IOException heldByViewer) {
            LoggerFactory.getLogger(EmergencySheetModel.class).debug("{} is still open", pdf, heldByViewer);
            pdf.toFile().deleteOnExit();
        }
    }
}
