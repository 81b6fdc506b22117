package de.lokaltreu.admin.stamps.wallet;

import static java.util.Objects.requireNonNull;

import de.lokaltreu.admin.failures.UserFacingException;
import de.lokaltreu.admin.shell.ScreenContext;
import de.lokaltreu.admin.state.Change;
import de.lokaltreu.admin.widgets.Inputs;
import de.lokaltreu.admin.widgets.Layouts;
import de.lokaltreu.admin.widgets.Ui;
import de.lokaltreu.api.stamps.StampError;
import de.lokaltreu.api.stamps.wallet.AppleAccount;
import de.lokaltreu.api.stamps.wallet.GoogleAccount;
import de.lokaltreu.api.stamps.wallet.WalletRoutes;
import de.lokaltreu.api.stamps.wallet.WalletStatus;
import de.lokaltreu.api.stamps.wallet.WalletVendor;
import de.lokaltreu.api.wire.Json;
import de.lokaltreu.desktop.look.Controls;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.PasswordField;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import tools.jackson.core.JacksonException;

/** Asks for the files of an owner's own account with Apple or Google, and sends them. */
record WalletAccountDialogs(ScreenContext context, Consumer<WalletStatus> changed) {
    /** Far more than a certificate or a key has. */
    private static final int MOST_BYTES = 12_000;

    void load(WalletVendor vendor) {
        if (vendor == WalletVendor.APPLE) {
            loadApple();
        } else {
            loadGoogle();
        }
    }

    void remove(WalletVendor vendor) {
        context.ask("wallet.remove")
                .destructive()
                .send(
                        () -> Change.of(sender -> sender.send(
                                context.shop().api(),
                                vendor == WalletVendor.APPLE ? WalletRoutes.REMOVE_APPLE : WalletRoutes.REMOVE_GOOGLE)),
                        changed);
    }

    private void loadApple() {
        ObjectProperty<@Nullable Path> certificate = new SimpleObjectProperty<>();
        ObjectProperty<@Nullable Path> intermediate = new SimpleObjectProperty<>();
        StringProperty password = new SimpleStringProperty("");
        context.ask("wallet.apple.load")
                .with(
                        file("wallet.certificate", certificate),
                        context.ui().field("wallet.password", Inputs.limited(new PasswordField(), password, 200)),
                        file("wallet.intermediate", intermediate))
                .send(
                        () -> {
                            Path own = certificate.get();
                            Path apples = intermediate.get();
                            String typed = password.get();
                            return Change.of(sender -> sender.send(
                                            context.shop().api(),
                                            WalletRoutes.SET_APPLE,
                                            new AppleAccount(
                                                    base64(requireNonNull(own)),
                                                    typed,
                                                    apples == null ? null : base64(apples))))
                                    .unless(own == null, "wallet.file.missing");
                        },
                        changed);
    }

    private void loadGoogle() {
        ObjectProperty<@Nullable Path> key = new SimpleObjectProperty<>();
        StringProperty issuer = new SimpleStringProperty("");
        context.ask("wallet.google.load")
                .with(context.ui().textField("wallet.issuer", issuer, 30), file("wallet.key", key))
                .send(
                        () -> {
                            Path chosen = key.get();
                            String id = issuer.get().strip();
                            return Change.of(sender -> sender.send(
                                            context.shop().api(),
                                            WalletRoutes.SET_GOOGLE,
                                            new GoogleAccount(id, keyText(requireNonNull(chosen)))))
                                    .unless(!id.matches(GoogleAccount.ISSUER_ID), "wallet.issuer.digits")
                                    .unless(chosen == null, "wallet.file.missing");
                        },
                        changed);
    }

    private Node file(String key, ObjectProperty<@Nullable Path> chosen) {
        Ui ui = context.ui();
        Label name = Controls.text("", "muted");
        name.textProperty()
                .bind(chosen.map(path -> path.getFileName().toString()).orElse(ui.text("wallet.file.none")));
        Button choose = ui.button(
                "wallet.file.choose",
                Feather.FOLDER,
                () -> ui.files().documents().get().stream().findFirst().ifPresent(chosen::set));
        return Layouts.setting(ui.text(key), name, Controls.named(key.replace('.', '-'), choose));
    }

    private String keyText(Path file) {
        try {
            return Json.MAPPER.readTree(read(file)).toString();
        } catch (JacksonException noJson) {
            throw new UserFacingException(StampError.GOOGLE_KEY_UNREADABLE.sentence(
                    context.ui().messages().locale()));
        }
    }

    private String base64(Path file) {
        return Base64.getEncoder().encodeToString(read(file));
    }

    private byte[] read(Path file) {
        try {
            if (Files.size(file) > 0 && Files.size(file) <= MOST_BYTES) {
                return Files.readAllBytes(file);
            }
        } catch (IOException unreadable) {
            throw new UserFacingException(context.ui().text("wallet.file.unreadable", file.getFileName()));
        }
        throw new UserFacingException(context.ui().text("wallet.file.wrong", file.getFileName()));
    }
}
