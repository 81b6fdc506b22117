package de.lokaltreu.admin.state;

import de.lokaltreu.admin.failures.UserFacingException;
import de.lokaltreu.admin.local.AppPreferences;
import de.lokaltreu.admin.local.CopyFolder;
import de.lokaltreu.api.moves.CopyRoutes;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.UUID;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.jspecify.annotations.Nullable;

/** Saves a copy of a shop that runs elsewhere into the owner's folder, every few hours while the app is open. */
public final class OwnCopies {

    private static final Duration EVERY = Duration.ofHours(4);
    private static final Duration LOOK_EVERY = Duration.ofMinutes(10);
    private static final Duration PATIENCE = Duration.ofMinutes(15);

    /** {@code newest} is null while there is no copy. */
    public record State(Path folder, @Nullable Instant newest, boolean sheetPrinted) {}

    /** Null until the owner, or a move, has chosen a folder. */
    public final ObjectProperty<@Nullable State> state = new SimpleObjectProperty<>();

    public final Submission saving;

    private final ShopContext shop;
    private final Scope scope;
    private final AppPreferences preferences;

    public OwnCopies(ShopContext shop, Scope scope, AppPreferences preferences) {
        this.shop = shop;
        this.scope = scope;
        this.preferences = preferences;
        saving = new Submission(scope);
        scope.every(LOOK_EVERY, this::refresh);
        refresh();
    }

    public void choose(Path folder) {
        saving.runConfirmed(
                () -> preferences.set(AppPreferences.Key.COPY_FOLDER, folder.toAbsolutePath()), stored -> saveNow());
    }

    public void saveNow() {
        save(true);
    }

    /** Saves a copy if one is due. */
    public void refresh() {
        save(false);
    }

    private void save(boolean evenIfFresh) {
        UUID tenant = shop.tenant().id();
        ZonedDateTime now = shop.clock().instant().atZone(shop.zone());
        preferences
                .get(AppPreferences.Key.COPY_FOLDER)
                .map(path -> new CopyFolder(Path.of(path), tenant))
                .ifPresent(copies -> saving.run(() -> save(copies, now, evenIfFresh), state::set));
    }

    private State save(CopyFolder copies, ZonedDateTime now, boolean evenIfFresh) {
        boolean printed = shop.api().call(CopyRoutes.STATUS).sheetPrinted();
        State before = new State(copies.folder(), copies.newest().orElse(null), printed);
        scope.background().onUi(() -> state.set(before));
        if (!evenIfFresh
                && before.newest() != null
                && Duration.between(before.newest(), now.toInstant()).abs().compareTo(EVERY) < 0) {
            return before;
        }
        try {
            copies.add(now, file -> shop.api().withTimeout(PATIENCE).download(CopyRoutes.FILE, null, file));
        } catch (IOException unwritable) {
            throw new UserFacingException(scope.messages().get("copies.unwritable", copies.folder()));
        }
        return new State(copies.folder(), now.toInstant(), printed);
    }
}
