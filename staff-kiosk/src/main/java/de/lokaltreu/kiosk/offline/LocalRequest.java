package de.lokaltreu.kiosk.offline;

import static java.util.Objects.requireNonNull;

import de.lokaltreu.api.club.calendar.Night;
import de.lokaltreu.api.club.settings.ClubSettings;
import de.lokaltreu.api.wire.ErrorCode;
import de.lokaltreu.api.wire.Problem;
import de.lokaltreu.desktop.client.Refused;
import java.time.Instant;
import java.time.ZoneId;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** One request that a station answers itself. */
public final class LocalRequest<C, A> {
    private final Journal<C, A> journal;
    private final @Nullable UUID id;
    private final Instant now;

    LocalRequest(Journal<C, A> journal, @Nullable UUID id, Instant now) {
        this.journal = journal;
        this.id = id;
        this.now = now;
    }

    /** As the server would refuse. */
    public static Refused refusal(ErrorCode code) {
        return new Refused(new Problem(
                "about:blank", code.name(), code.status(), "", code.name(), "offline", null, null, null, null, null));
    }

    /** With all that has been recorded so far. */
    public C copy() {
        return journal.current().copy();
    }

    public ClubSettings settings() {
        return journal.current().settings();
    }

    /** The one in the route's path. */
    public UUID id() {
        return requireNonNull(id);
    }

    /** When staff asked, by the server's clock. */
    public Instant now() {
        return now;
    }

    public Night night() {
        return Night.around(now, ZoneId.of(settings().timeZone()));
    }

    /** Returns once the action is on the disk. */
    public void record(A action) {
        journal.record(action);
    }
}
