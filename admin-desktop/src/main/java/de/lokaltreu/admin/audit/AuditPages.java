package de.lokaltreu.admin.audit;

import de.lokaltreu.api.audit.AuditEntry;
import de.lokaltreu.api.wire.Page;
import java.util.List;
import java.util.UUID;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.jspecify.annotations.Nullable;

/** The part of the log that has been read so far: an unbroken run, newest first. */
final class AuditPages {
    final ObservableList<AuditEntry> entries = FXCollections.observableArrayList();
    /** Null at the log's end. */
    final ObjectProperty<@Nullable String> cursor = new SimpleObjectProperty<>();

    /** Puts new entries on top, and starts over when there are so many that a gap would open. */
    void newest(Page<AuditEntry> page) {
        List<UUID> ids = page.items().stream().map(AuditEntry::id).toList();
        int known = entries.isEmpty() ? -1 : ids.indexOf(entries.get(0).id());
        if (known < 0) {
            entries.setAll(page.items());
            cursor.set(page.next());
        } else {
            entries.addAll(0, page.items().subList(0, known));
        }
    }

    /** Ignores a page that no longer joins on, because the filter changed while it was on its way. */
    void older(@Nullable String askedFor, Page<AuditEntry> page) {
        if (askedFor != null && askedFor.equals(cursor.get())) {
            entries.addAll(page.items());
            cursor.set(page.next());
        }
    }

    void clear() {
        entries.clear();
        cursor.set(null);
    }
}
