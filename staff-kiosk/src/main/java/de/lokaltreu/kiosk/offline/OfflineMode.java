package de.lokaltreu.kiosk.offline;

import de.lokaltreu.api.club.settings.ClubRoutes;
import de.lokaltreu.api.club.settings.ClubSettings;
import de.lokaltreu.api.wire.CoreError;
import de.lokaltreu.api.wire.Route;
import de.lokaltreu.desktop.client.ApiClient;
import de.lokaltreu.desktop.client.ApiFailure;
import de.lokaltreu.desktop.client.Refused;
import de.lokaltreu.kiosk.station.StationContext;
import java.time.Duration;
import java.time.Instant;
import java.util.UUID;
import java.util.function.Function;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;

/** Sends a station's requests to the server or, while that is away, answers them from the station's copy. */
public final class OfflineMode<C, A> {
    /** For each of two attempts. A queue is waiting, and the copy has an answer. */
    private static final Duration PATIENCE = Duration.ofSeconds(2);

    /**
     * How the station stands.
     *
     * @param settings absent without a copy
     * @param working whether requests are answered from the copy
     * @param waiting actions that the server has not heard of
     */
    public record State(@Nullable ClubSettings settings, boolean working, int waiting) {
        public static final State ONLINE = new State(null, false, 0);
    }

    private final ObjectProperty<State> state = new SimpleObjectProperty<>(State.ONLINE);
    private final StationContext context;
    private final ApiClient impatient;
    private final Journal<C, A> journal;
    private final LocalRoutes<C, A> routes = new LocalRoutes<>();
    private final Synchronizer<C, A> synchronizer;
    private volatile boolean cutOff;

    /** {@code onRejected} runs when the server will not take a waiting action, which is then given up. */
    public OfflineMode(StationContext context, OfflineRules<C, A> rules, Runnable onRejected) {
        this.context = context;
        impatient = context.api().withTimeout(PATIENCE);
        journal = new Journal<>(context.offlineFolder(), rules, context.clock());
        rules.addRoutes(routes);
        routes.add(ClubRoutes.SETTINGS, (request, none) -> request.settings());
        synchronizer = new Synchronizer<>(context, rules, journal, this::publishState, onRejected);
        context.cutOff().subscribe(now -> {
            cutOff = now;
            publishState();
        });
        synchronizer.start();
    }

    public ObservableValue<State> state() {
        return state;
    }

    /** Blocks. While actions wait, later ones join them, so that the server hears of all in their order. */
    public <I, O> O call(Route<I, O> route, @Nullable UUID id, I input, Function<ApiClient, O> askServer) {
        if (!routes.has(route) || journal.snapshot().isEmpty()) {
            return learn(route, askServer.apply(context.api()));
        }
        if (route.inputIsQuery()) {
            return serverOrCopy(route, id, input, askServer);
        }
        synchronized (journal.changeLock) {
            return serverOrCopy(route, id, input, askServer);
        }
    }

    private <I, O> O serverOrCopy(Route<I, O> route, @Nullable UUID id, I input, Function<ApiClient, O> askServer) {
        Instant asked = journal.now();
        if (!cutOff && journal.waitingCount() == 0) {
            try {
                return learn(route, askServer.apply(impatient));
            } catch (ApiFailure failure) {
                if (failure instanceof Refused && !failure.is(CoreError.SERVICE_UNAVAILABLE)) {
                    throw failure;
                }
                context.background().onUi(context.onFailure());
            }
        }
        O answer = routes.answer(route, new LocalRequest<>(journal, id, asked), input);
        if (!route.inputIsQuery()) {
            context.background().onUi(() -> {
                publishState();
                synchronizer.run();
            });
        }
        return answer;
    }

    public void close() {
        synchronizer.close();
    }

    private <O> O learn(Route<?, O> route, O answer) {
        if (!route.inputIsQuery()) {
            journal.learn(answer);
        }
        return answer;
    }

    /** The lock keeps an older state from reaching the screen after a newer one. */
    private void publishState() {
        context.background()
                .run(
                        () -> {
                            synchronized (journal) {
                                ClubSettings settings = journal.snapshot()
                                        .map(Journal.Snapshot::settings)
                                        .orElse(null);
                                int waiting = journal.waitingCount();
                                State now = new State(settings, settings != null && (cutOff || waiting > 0), waiting);
                                context.background().onUi(() -> {
                                    if (!now.equals(state.get())) {
                                        state.set(now);
                                    }
                                });
                                return now;
                            }
                        },
                        published -> {},
                        logged -> {});
    }
}
