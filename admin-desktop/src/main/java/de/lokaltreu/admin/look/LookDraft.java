package de.lokaltreu.admin.look;

import de.lokaltreu.admin.state.Change;
import de.lokaltreu.admin.state.Explained;
import de.lokaltreu.admin.state.Pictures;
import de.lokaltreu.admin.state.Scope;
import de.lokaltreu.admin.state.Shop;
import de.lokaltreu.admin.state.Submission;
import de.lokaltreu.api.tenants.Tenant;
import de.lokaltreu.api.tenants.TenantChange;
import de.lokaltreu.api.tenants.TenantRoutes;
import de.lokaltreu.api.wire.Binary;
import de.lokaltreu.api.wire.ErrorCode;
import de.lokaltreu.desktop.client.ApiClient;
import de.lokaltreu.desktop.text.Messages;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.image.Image;
import org.jspecify.annotations.Nullable;

/** The shop's name, colour and logo while the owner is changing them. */
public final class LookDraft {
    private static final Duration UPLOAD = Duration.ofSeconds(60);

    public final StringProperty name = new SimpleStringProperty("");
    public final StringProperty colour = new SimpleStringProperty(Tenant.DEFAULT_ACCENT);
    public final ObjectProperty<@Nullable Image> logo = new SimpleObjectProperty<>();
    final Submission choosing;
    private final Messages messages;
    private final BooleanProperty logoTouched = new SimpleBooleanProperty();
    private @Nullable Binary logoFile;

    public LookDraft(Scope scope) {
        choosing = new Submission(scope);
        messages = scope.messages();
    }

    /** Starts from the shop's present look. */
    public void reset(Shop shop) {
        name.set(shop.tenant().name());
        colour.set(shop.tenant().accentColor());
        logo.bind(shop.logo());
        logoFile = null;
        logoTouched.set(false);
    }

    public BooleanBinding differsFrom(Shop shop) {
        return Bindings.createBooleanBinding(
                () -> logoTouched.get()
                        || !name.get().strip().equals(shop.tenant().name())
                        || !colour.get().equalsIgnoreCase(shop.tenant().accentColor()),
                name,
                colour,
                logoTouched,
                shop.tenantProperty());
    }

    public Optional<String> complaint() {
        return name.get().isBlank() ? Optional.of("look.name.missing") : Optional.empty();
    }

    /** The work that stores the draft as it is now. The logo goes first, being the likeliest to be refused. */
    public Supplier<Tenant> saving(ApiClient api) {
        TenantChange change = new TenantChange(name.get().strip(), colour.get(), null);
        Binary upload = logoFile;
        boolean remove = logoTouched.get() && upload == null;
        return () -> {
            if (upload != null) {
                api.withTimeout(UPLOAD).call(TenantRoutes.SET_LOGO, upload);
            } else if (remove) {
                api.call(TenantRoutes.REMOVE_LOGO);
            }
            return api.call(TenantRoutes.CHANGE, change);
        };
    }

    /** Stores the draft, and starts afresh from the answer, so that the next saving does not send the logo again. */
    public void save(Shop shop, Submission submission, Runnable done) {
        submission.send(new Change<>(saving(shop.api())::get, complaint()), tenant -> {
            shop.changed(tenant);
            reset(shop);
            done.run();
        });
    }

    void chooseLogo(Path file) {
        choosing.run(() -> read(file), chosen -> replaceLogo(chosen.file(), chosen.thumbnail()));
    }

    void removeLogo() {
        replaceLogo(null, null);
    }

    private void replaceLogo(@Nullable Binary file, @Nullable Image thumbnail) {
        logoFile = file;
        logo.unbind();
        logo.set(thumbnail);
        logoTouched.set(true);
    }

    private Chosen read(Path path) {
        Binary file = Pictures.read(path, messages);
        Image thumbnail = Pictures.thumbnail(file);
        if (thumbnail.isError()) {
            throw new Explained(messages.sentence(ErrorCode.PICTURE_INVALID));
        }
        return new Chosen(file, thumbnail);
    }

    private record Chosen(Binary file, Image thumbnail) {}
}
