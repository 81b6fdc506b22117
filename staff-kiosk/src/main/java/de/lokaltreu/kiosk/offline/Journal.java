package de.lokaltreu.kiosk.offline;

import de.lokaltreu.api.club.settings.ClubSettings;
import de.lokaltreu.api.wire.Json;
import de.lokaltreu.kiosk.storage.OfflineFolder;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** A station's copy with the actions that wait to be reported, in memory and on the disk. Its methods may block. */
final class Journal<C, A> {
    private static final Duration COPY_LASTS = Duration.ofHours(24);

    /**
     * The copy, and what belongs to it.
     *
     * @param fetchedAt by this device's clock
     * @param serverTime the same moment by the server's
     * @param position of the last action that the copy includes
     */
    record Snapshot<C>(ClubSettings settings, C copy, Instant fetchedAt, Instant serverTime, long position) {
        Snapshot<C> with(C newer, long lastAction) {
            return new Snapshot<>(settings, newer, fetchedAt, serverTime, lastAction);
        }
    }

    /** Held while a change is under way. If its answer is lost, it must not be judged by a copy that already shows its effect. */
    final Object changeLock = new Object();

    private final OfflineFolder folder;
    private final OfflineRules<C, A> rules;
    private final InstantSource clock;
    private final NavigableMap<Long, A> waiting = new TreeMap<>();
    private @Nullable Snapshot<C> snapshot;
    private long position;
    private boolean loaded;
    private boolean unsaved;

    Journal(OfflineFolder folder, OfflineRules<C, A> rules, InstantSource clock) {
        this.folder = folder;
        this.rules = rules;
        this.clock = clock;
    }

    /** Reads the disk the first time, and drops a copy that has grown too old. */
    synchronized Optional<Snapshot<C>> snapshot() {
        try {
            if (!loaded) {
                load();
            }
            if (snapshot != null && !snapshot.fetchedAt().plus(COPY_LASTS).isAfter(clock.instant())) {
                drop();
            }
        } catch (IOException e) {
            LoggerFactory.getLogger(Journal.class).warn("Cannot use the offline copy", e);
        }
        return Optional.ofNullable(snapshot);
    }

    synchronized Snapshot<C> current() {
        return snapshot().orElseThrow(() -> new OfflineFailure("offline.noCopy", null));
    }

    /** By the server's clock. */
    Instant now() {
        Snapshot<C> known = current();
        return known.serverTime().plus(Duration.between(known.fetchedAt(), clock.instant()));
    }

    synchronized int waitingCount() {
        return waiting.size();
    }

    synchronized long position() {
        return position;
    }

    synchronized void record(A action) {
        try {
            folder.addAction(position + 1, action);
        } catch (IOException e) {
            throw new OfflineFailure("offline.notStored", e);
        }
        waiting.put(++position, action);
        apply(position, action);
    }

    synchronized void learn(Object answer) {
        snapshot().ifPresent(known -> set(known.with(rules.learn(known.copy(), answer), known.position())));
    }

    /** False, with nothing changed, if an action was recorded since {@code positionBefore}, which the server's copy lacks. */
    boolean replace(ClubSettings settings, OfflineRules.Fetched<C> fetched, long positionBefore) {
        synchronized (changeLock) {
            synchronized (this) {
                if (position != positionBefore || !waiting.isEmpty()) {
                    return false;
                }
                set(new Snapshot<>(settings, fetched.copy(), clock.instant(), fetched.serverTime(), position));
                return true;
            }
        }
    }

    synchronized Optional<A> oldestWaiting() {
        return waiting.values().stream().findFirst();
    }

    /** The copy on the disk has to include the action first, or a restart would lose its effect. */
    synchronized void removeOldest() throws IOException {
        save();
        folder.removeAction(waiting.firstKey());
        waiting.pollFirstEntry();
    }

    synchronized void save() throws IOException {
        if (unsaved && snapshot != null) {
            folder.writeCopy(snapshot);
            unsaved = false;
        }
    }

    /** The actions stay, since they have happened. */
    synchronized void drop() throws IOException {
        snapshot = null;
        folder.dropCopy();
    }

    private void load() throws IOException {
        waiting.putAll(folder.readActions(rules.reportRoute().input()));
        position = waiting.isEmpty() ? 0 : waiting.lastKey();
        Optional<Snapshot<C>> stored =
                folder.readCopy(Json.MAPPER.getTypeFactory().constructParametricType(Snapshot.class, rules.copyType()));
        loaded = true;
        if (stored.isEmpty()) {
            drop();
            return;
        }
        snapshot = stored.get();
        position = Math.max(position, snapshot.position());
        waiting.tailMap(snapshot.position(), false).forEach(this::apply);
    }

    private void apply(long at, A action) {
        if (snapshot != null) {
            set(snapshot.with(rules.apply(snapshot.copy(), action, snapshot.settings()), at));
        }
    }

    private void set(Snapshot<C> newer) {
        snapshot = newer;
        unsaved = true;
    }
}
