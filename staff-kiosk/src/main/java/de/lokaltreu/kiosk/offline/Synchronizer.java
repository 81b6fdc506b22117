package de.lokaltreu.kiosk.offline;

import de.lokaltreu.api.club.settings.ClubRoutes;
import de.lokaltreu.api.live.CoreLiveEvent;
import de.lokaltreu.api.live.LiveEvent;
import de.lokaltreu.api.wire.CoreError;
import de.lokaltreu.desktop.client.Refused;
import de.lokaltreu.kiosk.station.StationContext;
import java.io.IOException;
import java.time.Duration;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Reports the waiting actions and keeps the copy fresh, one round at a time. For the UI thread. */
final class Synchronizer<C, A> {
    private static final Logger LOG = LoggerFactory.getLogger(Synchronizer.class);
    private static final Duration RETRY_EVERY = Duration.ofSeconds(3);
    private static final Duration SAVE_EVERY = Duration.ofSeconds(10);
    private static final Duration POLL_EVERY = Duration.ofSeconds(30);
    private static final Duration REREAD_EVERY = Duration.ofMinutes(5);
    /** A busy night brings several events a second. Resting this many times a round's length keeps the load on the server low. */
    private static final int REST_FACTOR = 10;

    private static final Duration LONGEST_REST = Duration.ofSeconds(3);

    /** What a round has to read. */
    private record Due(boolean everything, boolean anything, Set<UUID> ids) {}

    private final StationContext context;
    private final OfflineRules<C, A> rules;
    private final Journal<C, A> journal;
    private final Runnable afterRound;
    private final Runnable onRejected;
    private final Set<UUID> changed = new HashSet<>();
    private boolean everythingDue = true;
    private boolean anythingDue;
    private boolean running;
    private boolean runAgain;
    private volatile boolean closed;

    Synchronizer(
            StationContext context,
            OfflineRules<C, A> rules,
            Journal<C, A> journal,
            Runnable afterRound,
            Runnable onRejected) {
        this.context = context;
        this.rules = rules;
        this.journal = journal;
        this.afterRound = afterRound;
        this.onRejected = onRejected;
    }

    void start() {
        context.live().subscribe(this::heard);
        context.timer().every(RETRY_EVERY, this::run);
        context.timer().every(SAVE_EVERY, this::save);
        context.timer().every(REREAD_EVERY, this::readEverything);
        context.timer()
                .every(
                        POLL_EVERY,
                        () -> everythingDue |= !context.live().connected().get());
        context.cutOff().subscribe((before, now) -> readEverything());
        context.lockedOut().subscribe(this::readEverything);
        run();
    }

    void close() {
        closed = true;
    }

    void run() {
        runAgain = running;
        if (running) {
            return;
        }
        running = true;
        Due due = new Due(everythingDue, anythingDue, Set.copyOf(changed));
        everythingDue = false;
        anythingDue = false;
        changed.clear();
        boolean lockedOut = context.lockedOut().getValue();
        boolean cutOff = context.cutOff().getValue();
        long began = System.nanoTime();
        context.background().run(() -> round(due, lockedOut, cutOff), complete -> finish(complete, began), failure -> {
            context.onFailure().run();
            finish(false, began);
        });
    }

    private void readEverything() {
        everythingDue = true;
        run();
    }

    private void heard(LiveEvent event) {
        if (event.is(CoreLiveEvent.READY) || event.is(CoreLiveEvent.TENANT_CHANGED)) {
            readEverything();
        } else if (rules.events().stream().anyMatch(event::is)) {
            anythingDue = true;
            Optional.ofNullable(event.id()).ifPresent(changed::add);
            run();
        }
    }

    private void finish(boolean complete, long began) {
        everythingDue |= !complete;
        afterRound.run();
        long rest = Math.min(REST_FACTOR * (System.nanoTime() - began), LONGEST_REST.toNanos());
        CompletableFuture.delayedExecutor(complete ? rest : 0, TimeUnit.NANOSECONDS)
                .execute(() -> context.background().onUi(() -> {
                    running = false;
                    if (runAgain) {
                        run();
                    }
                }));
    }

    private void save() {
        context.background()
                .run(
                        () -> {
                            journal.save();
                            return true;
                        },
                        saved -> {},
                        logged -> {});
    }

    /** Off the UI thread. False if the copy is not up to date afterwards. */
    private boolean round(Due due, boolean lockedOut, boolean cutOff) throws IOException {
        boolean hasCopy = journal.snapshot().isPresent();
        if (lockedOut) {
            journal.drop();
            return false;
        }
        if (cutOff) {
            journal.save();
            return false;
        }
        boolean reported = reportWaiting();
        long position = journal.position();
        if (due.everything() || reported || !hasCopy) {
            boolean replaced =
                    journal.replace(context.api().call(ClubRoutes.SETTINGS), rules.fetch(context.api()), position);
            journal.save();
            return replaced;
        }
        Journal.Snapshot<C> known = journal.current();
        return !due.anything()
                || journal.replace(known.settings(), rules.update(context.api(), known.copy(), due.ids()), position);
    }

    private boolean reportWaiting() throws IOException {
        boolean any = false;
        for (Optional<A> next = journal.oldestWaiting(); next.isPresent() && !closed; next = journal.oldestWaiting()) {
            try {
                context.api().call(rules.reportRoute(), next.get());
            } catch (Refused refusal) {
                if (!refusal.is(CoreError.INVALID_REQUEST)) {
                    throw refusal;
                }
                // It would hold up all later ones for good.
                LOG.warn("The server rejects an action: {}", refusal.problem().detail());
                context.background().onUi(onRejected);
            }
            journal.removeOldest();
            any = true;
        }
        return any;
    }
}
