package de.lokaltreu.kiosk.door;

import de.lokaltreu.api.club.door.GuestFile;
import de.lokaltreu.api.club.door.ScanUndo;
import de.lokaltreu.api.club.door.Verdict;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.jspecify.annotations.Nullable;

/** This door's last scans, the newest first. They are kept in memory alone. */
final class RecentScans {
    private static final int MOST = 30;

    enum Kind {
        ADMITTED,
        ALREADY_INSIDE,
        REFUSED,
        CHECKED_OUT,
        UNDONE
    }

    /** {@code number} tells apart two that are otherwise alike. */
    record Scan(
            int number,
            Instant at,
            Kind kind,
            @Nullable GuestFile guest,
            Verdict.@Nullable Reason reason,
            boolean undoable) {
        private Scan settled() {
            return new Scan(number, at, kind, guest, reason, false);
        }

        private boolean isOf(@Nullable GuestFile other) {
            return guest != null && other != null && guest.accountId().equals(other.accountId());
        }
    }

    final ObjectProperty<List<Scan>> all = new SimpleObjectProperty<>(List.of());
    private int count;

    /** Only the last change of where a guest is can be taken back. */
    void add(Instant at, Kind kind, @Nullable GuestFile guest, Verdict.@Nullable Reason reason) {
        boolean moves = kind == Kind.ADMITTED || kind == Kind.CHECKED_OUT;
        boolean supersedes =
                kind != Kind.ALREADY_INSIDE && (kind != Kind.REFUSED || (guest != null && guest.insideSince() == null));
        all.set(Stream.concat(
                        Stream.of(new Scan(++count, at, kind, guest, reason, moves)),
                        all.get().stream()
                                .map(earlier -> supersedes && earlier.isOf(guest) ? earlier.settled() : earlier))
                .limit(MOST)
                .toList());
    }

    void expire(Instant now) {
        all.set(all.get().stream()
                .map(scan -> scan.at().plus(ScanUndo.WINDOW).isAfter(now) ? scan : scan.settled())
                .toList());
    }
}
