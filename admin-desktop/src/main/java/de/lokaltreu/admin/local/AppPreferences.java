package de.lokaltreu.admin.local;

import de.lokaltreu.api.local.PrivateFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentSkipListMap;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import tools.jackson.databind.JsonNode;

/** What the app remembers between starts, apart from secrets. Writing blocks. */
public final class AppPreferences {
    private static final Logger LOG = LoggerFactory.getLogger(AppPreferences.class);

    private final Path file;
    private final Map<String, String> values = new ConcurrentSkipListMap<>();

    /** The names are stored. */
    public enum Key {
        /** Absent for this PC's own. */
        SERVER,
        EMAIL,
        TENANT,
        LANGUAGE,
        /** The tenant whose wizard has not been finished. */
        UNFINISHED_SETUP,
        /** The tenant whose wizard has got past its area's own step. */
        SETUP_TERMS_SAVED,
        CLOSING_EXPLAINED,
        /** See {@code NotesPutAway}. */
        NOTES_PUT_AWAY,
        /** As in "1280 760 false": its width, its height, and whether it fills the screen. */
        WINDOW,
        /** See {@link WorksAlone}. */
        WORKS_ALONE,
        AUTOSTART_DECLINED,
        /** Where the app saves copies of a shop that runs elsewhere. */
        COPY_FOLDER,
        /** The tenant that has moved away from this PC's server, and the last day on which that points to it. */
        MOVED_TENANT,
        POINTER_UNTIL
    }

    AppPreferences(Path file) {
        this.file = file;
        PrivateFiles.readJson(file, JsonNode.class)
                .ifPresent(stored -> stored.forEachEntry(
                        (name, value) -> value.stringValueOpt().ifPresent(text -> values.put(name, text))));
    }

    public Optional<String> get(Key key) {
        return Optional.ofNullable(values.get(key.name()));
    }

    /** Present while this PC's server shows customers and kiosks the way to a shop that has moved. */
    public Optional<LocalDate> pointerUntil(LocalDate today) {
        return get(Key.POINTER_UNTIL).map(LocalDate::parse).filter(last -> !last.isBefore(today));
    }

    public boolean holds(Key key, Object value) {
        return value.toString().equals(values.get(key.name()));
    }

    /** Null forgets. A full disk costs the memory, but does not stop the counter. */
    public synchronized AppPreferences set(Key key, @Nullable Object value) {
        String text = value == null ? null : value.toString();
        String before = text == null ? values.remove(key.name()) : values.put(key.name(), text);
        if (!Objects.equals(before, text)) {
            try {
                PrivateFiles.writeJson(file, values);
            } catch (IOException e) {
                LOG.warn("Cannot write {}", file, e);
            }
        }
        return this;
    }
}
