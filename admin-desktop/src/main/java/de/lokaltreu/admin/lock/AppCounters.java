package de.lokaltreu.admin.lock;

import de.lokaltreu.admin.local.CounterKey;
import de.lokaltreu.admin.signin.ServerConnection;
import de.lokaltreu.api.devices.DeviceKey;
import de.lokaltreu.api.devices.DeviceRoutes;
import de.lokaltreu.api.devices.NewAppCounter;
import de.lokaltreu.api.wire.CoreError;
import de.lokaltreu.api.wire.None;
import de.lokaltreu.desktop.client.AccountSession;
import de.lokaltreu.desktop.client.ApiClient;
import de.lokaltreu.desktop.client.ApiFailure;
import de.lokaltreu.desktop.client.Background;
import de.lokaltreu.desktop.client.PendingAction;
import de.lokaltreu.desktop.client.PendingActions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The counter devices that this app is while locked, one for each shop on a server. Whatever calls the server blocks. */
public final class AppCounters {
    private static final Logger LOG = LoggerFactory.getLogger(AppCounters.class);

    private final ServerConnection connection;

    /** A retry sends the same key, so that a lost answer makes no second device. */
    private final Map<UUID, DeviceKey> unanswered = new HashMap<>();

    public AppCounters(ServerConnection connection) {
        this.connection = connection;
    }

    /** The one that was used last. It needs no session. */
    public Optional<AppCounter> latest() {
        return stored().stream().reduce((earlier, later) -> later).map(this::counterOf);
    }

    /** Empty if the app has never been locked in that shop. */
    Optional<AppCounter> in(UUID tenantId) {
        return find(tenantId).map(this::counterOf);
    }

    /** Registers the device if this app has none in that shop yet. */
    synchronized AppCounter open(ApiClient owner, UUID tenantId, String name) {
        CounterKey key = find(tenantId).orElseGet(() -> register(owner, tenantId, name));
        List<CounterKey> keys = others(tenantId);
        keys.add(key);
        store(keys);
        return counterOf(key);
    }

    /**
     * Lets the next lock register a new device where the owner has deleted this one. Only her password may lead here:
     * otherwise a stolen PC would just pair itself again.
     */
    synchronized void forgetDeleted() {
        store(stored().stream().filter(key -> !isDeleted(key)).toList());
    }

    /** Signing out leaves no key behind, even when the server cannot be told. */
    public synchronized void removeAll(AccountSession session) {
        List<CounterKey> keys = stored();
        store(List.of());
        // No window will be left to offer a retry, so these actions are nobody's but this method's.
        PendingActions deletions = new PendingActions(new Background(Runnable::run, Runnable::run), connection.clock());
        for (CounterKey key : keys) {
            ApiClient owner = ApiClient.forAccount(session, key.tenantId());
            PendingAction<None> deletion =
                    deletions.add("sign-out", sender -> sender.sendOn(owner, DeviceRoutes.DELETE, key.deviceId()));
            deletion.send();
            if (!deletion.is(PendingAction.State.DONE)) {
                LOG.info(
                        "The device {} may stay on the server's list: {}",
                        key.deviceId(),
                        deletion.failure().toString());
            }
        }
    }

    private CounterKey register(ApiClient owner, UUID tenantId, String name) {
        DeviceKey key = unanswered.computeIfAbsent(tenantId, unused -> DeviceKey.generate());
        UUID deviceId = owner.call(DeviceRoutes.REGISTER_APP_COUNTER, new NewAppCounter(name, key.publicKey()))
                .id();
        unanswered.remove(tenantId);
        return CounterKey.of(tenantId, deviceId, key);
    }

    private boolean isDeleted(CounterKey key) {
        try {
            clientOf(key).call(DeviceRoutes.CURRENT);
            return false;
        } catch (ApiFailure failure) {
            return failure.is(CoreError.DEVICE_UNKNOWN);
        }
    }

    private Optional<CounterKey> find(UUID tenantId) {
        return stored().stream().filter(key -> key.tenantId().equals(tenantId)).findFirst();
    }

    private List<CounterKey> others(UUID tenantId) {
        List<CounterKey> keys = new ArrayList<>(stored());
        keys.removeIf(key -> key.tenantId().equals(tenantId));
        return keys;
    }

    private AppCounter counterOf(CounterKey key) {
        return new AppCounter(clientOf(key), key.tenantId(), connection.folder().staffsWaitingStamps());
    }

    /** It follows its shop to another server, where the owner's session must not go. */
    private ApiClient clientOf(CounterKey key) {
        return ApiClient.forDevice(connection.server().copy(), key.toDeviceKey(), connection.clock());
    }

    private List<CounterKey> stored() {
        return connection.folder().counterKeys(connection.location());
    }

    private void store(List<CounterKey> keys) {
        if (!keys.equals(stored())) {
            connection.folder().keepCounterKeys(connection.location(), keys);
        }
    }
}
