package de.lokaltreu.desktop.client;

import de.lokaltreu.api.catalog.ApiCatalog;
import de.lokaltreu.api.live.CoreLiveEvent;
import de.lokaltreu.api.live.LiveEvent;
import de.lokaltreu.api.live.LiveHello;
import de.lokaltreu.api.wire.CoreError;
import de.lokaltreu.api.wire.ErrorCode;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.util.Subscription;
import org.jspecify.annotations.Nullable;

/**
 * A client's one WebSocket, kept up until closed. It also goes on after a refusal, so that an unlocked device
 * recovers by itself. Listeners and properties live on the UI thread.
 */
public final class LiveUpdates implements AutoCloseable {
    private static final Backoff BACKOFF = new Backoff(Duration.ofMillis(250), Duration.ofSeconds(4));
    private static final Duration SILENCE = LiveEvent.PING_EVERY.multipliedBy(2).plusSeconds(5);

    private final ApiClient api;
    private final Background background;
    private final Duration silence;
    private final Thread thread = new Thread(this::keepConnected, "live-updates");
    private final List<Consumer<LiveEvent>> listeners = new CopyOnWriteArrayList<>();
    private final ReadOnlyBooleanWrapper connected = new ReadOnlyBooleanWrapper();
    private final ReadOnlyBooleanWrapper lost = new ReadOnlyBooleanWrapper();
    private final ReadOnlyObjectWrapper<@Nullable ErrorCode> refusal = new ReadOnlyObjectWrapper<>();
    private int failures;

    public LiveUpdates(ApiClient api, Background background) {
        this(api, background, SILENCE);
    }

    LiveUpdates(ApiClient api, Background background, Duration silence) {
        this.api = api;
        this.background = background.child();
        this.silence = silence;
    }

    public void start() {
        thread.setDaemon(true);
        thread.start();
    }

    /** Gets every event but the pings. After {@link CoreLiveEvent#READY}, read the present state afresh. */
    public Subscription subscribe(Consumer<LiveEvent> listener) {
        listeners.add(listener);
        return () -> listeners.remove(listener);
    }

    public ReadOnlyBooleanProperty connected() {
        return connected.getReadOnlyProperty();
    }

    /** The opposite of {@link #connected()}, except that it is false before the first attempt has failed. */
    public ReadOnlyBooleanProperty lost() {
        return lost.getReadOnlyProperty();
    }

    /** Why the server last refused the credential; null again once it is accepted. */
    public ReadOnlyObjectProperty<@Nullable ErrorCode> refusal() {
        return refusal.getReadOnlyProperty();
    }

    @Override
    public void close() {
        background.close();
        thread.interrupt();
    }

    private void keepConnected() {
        try {
            while (true) {
                connectOnce();
                Thread.sleep(BACKOFF.after(++failures).toMillis());
            }
        } catch (InterruptedException closed) {
            Thread.currentThread().interrupt();
        }
    }

    private void connectOnce() throws InterruptedException {
        try {
            LiveSocket.End end = listen();
            if (end.code() != LiveHello.REFUSED) {
                disconnected(null);
                return;
            }
            ErrorCode reason = ApiCatalog.errorCode(end.reason()).orElse(CoreError.FORBIDDEN);
            boolean followsMove = reason == CoreError.TENANT_MOVED && api.credential() instanceof DeviceCredential;
            if (reason != CoreError.SESSION_EXPIRED && reason != CoreError.CLOCK_SKEW && !followsMove) {
                disconnected(reason);
                return;
            }
            // Any request renews the token, corrects the clock or follows the move. The first time, that is no outage.
            api.call(api.credential().probe());
            if (failures > 0) {
                disconnected(null);
            }
        } catch (Refused refused) {
            disconnected(refused.code());
        } catch (Unreachable | Untrusted away) {
            disconnected(null);
        }
    }

    private LiveSocket.End listen() throws InterruptedException {
        try (LiveSocket socket = new LiveSocket(api.knownServer().endpoint())) {
            // A connection to an address that the server has left just falls silent.
            Subscription following = api.knownServer().onMove(socket::giveUp);
            try {
                return socket.listen(api.credential()::hello, silence, this::received);
            } finally {
                following.unsubscribe();
            }
        }
    }

    private void received(LiveEvent event) {
        if (event.is(CoreLiveEvent.READY)) {
            failures = 0;
            api.learnAddresses(background);
            background.onUi(() -> {
                refusal.set(null);
                lost.set(false);
                connected.set(true);
            });
        }
        if (!event.is(CoreLiveEvent.PING)) {
            background.onUi(() -> listeners.forEach(listener -> listener.accept(event)));
        }
    }

    private void disconnected(@Nullable ErrorCode reason) {
        background.onUi(() -> {
            if (reason != null) {
                refusal.set(reason);
            }
            connected.set(false);
            lost.set(true);
        });
    }
}
