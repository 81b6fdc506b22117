package de.lokaltreu.admin.look;

import de.lokaltreu.admin.failures.UserFacingException;
import de.lokaltreu.admin.state.Change;
import de.lokaltreu.admin.state.FormState;
import de.lokaltreu.admin.state.ImageLoader;
import de.lokaltreu.admin.state.InputValues;
import de.lokaltreu.admin.state.Scope;
import de.lokaltreu.admin.state.ShopContext;
import de.lokaltreu.admin.state.Submission;
import de.lokaltreu.api.tenants.Tenant;
import de.lokaltreu.api.tenants.TenantChange;
import de.lokaltreu.api.tenants.TenantRoutes;
import de.lokaltreu.api.wire.Binary;
import de.lokaltreu.api.wire.CoreError;
import de.lokaltreu.desktop.client.Action;
import de.lokaltreu.desktop.client.ApiClient;
import de.lokaltreu.desktop.text.MessageBundle;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.image.Image;
import javafx.util.Subscription;
import org.jspecify.annotations.Nullable;

/** The shop's name, colour and logo while the owner is changing them. */
public final class LookDraft {
    private static final Duration UPLOAD = Duration.ofSeconds(60);

    public final StringProperty name = new SimpleStringProperty("");
    public final StringProperty colour = new SimpleStringProperty(Tenant.DEFAULT_ACCENT);
    public final ObjectProperty<@Nullable Image> logo = new SimpleObjectProperty<>();
    final Submission choosing;
    private final MessageBundle messages;
    private final BooleanProperty logoTouched = new SimpleBooleanProperty();
    private final FormState<TenantChange> form = new FormState<>(this::typed, this::fill, name, colour);
    private @Nullable Binary logoFile;
    private Subscription following = Subscription.EMPTY;

    public LookDraft(Scope scope) {
        choosing = new Submission(scope);
        messages = scope.messages();
        scope.onClose(() -> following.unsubscribe());
    }

    /** Starts from the shop's present look, and follows that in whatever is not changed here. */
    public void reset(ShopContext shop) {
        form.reset(lookOf(shop.tenant()));
        following.unsubscribe();
        following = shop.tenantProperty().subscribe((before, now) -> form.follow(lookOf(now)));
        logo.bind(shop.logo());
        logoFile = null;
        logoTouched.set(false);
    }

    public BooleanBinding differsFrom(ShopContext shop) {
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

    /** The action that stores what has been changed. The logo goes first, being the likeliest to be refused. */
    public Action<Tenant> saving(ApiClient api) {
        TenantChange untouched = form.untouched();
        TenantChange change = new TenantChange(
                name.get().strip().equals(untouched.name()) ? null : name.get().strip(),
                colour.get().equals(untouched.accentColor()) ? null : colour.get(),
                null);
        Binary upload = logoFile;
        boolean remove = logoTouched.get() && upload == null;
        return sender -> {
            if (upload != null) {
                sender.send(api.withTimeout(UPLOAD), TenantRoutes.SET_LOGO, upload);
            } else if (remove) {
                sender.send(api, TenantRoutes.REMOVE_LOGO);
            }
            return sender.send(api, TenantRoutes.CHANGE, change);
        };
    }

    /** Stores the draft, and starts afresh from the answer, so that the next saving does not send the logo again. */
    public void save(ShopContext shop, Submission submission, Runnable done) {
        submission.send(Change.of(saving(shop.api())).unless(complaint()), tenant -> {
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

    private static TenantChange lookOf(Tenant tenant) {
        return new TenantChange(tenant.name(), tenant.accentColor(), null);
    }

    private TenantChange typed() {
        return new TenantChange(name.get().strip(), colour.get(), null);
    }

    private void fill(TenantChange look) {
        InputValues.fill(name, look.name());
        InputValues.fill(colour, look.accentColor());
    }

    private void replaceLogo(@Nullable Binary file, @Nullable Image thumbnail) {
        logoFile = file;
        logo.unbind();
        logo.set(thumbnail);
        logoTouched.set(true);
    }

    private Chosen read(Path path) {
        Binary file = ImageLoader.read(path, messages);
        Image thumbnail = ImageLoader.thumbnail(file);
        if (thumbnail.isError()) {
            throw new UserFacingException(messages.sentence(CoreError.PICTURE_INVALID));
        }
        return new Chosen(file, thumbnail);
    }

    private record Chosen(Binary file, Image thumbnail) {}
}
