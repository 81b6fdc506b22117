package de.lokaltreu.desktop.client;

import de.lokaltreu.api.devices.DeviceKey;
import de.lokaltreu.api.reach.ReachRoutes;
import de.lokaltreu.api.wire.Binary;
import de.lokaltreu.api.wire.Headers;
import de.lokaltreu.api.wire.None;
import de.lokaltreu.api.wire.Route;
import java.net.URI;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.Executors;
import org.jspecify.annotations.Nullable;

/**
 * Reads from a server as one caller, while changes go through a {@link Sender}. Calls block, so they belong in {@link Background}, and fail with an
 * {@link ApiFailure}. Expandable answers always come expanded.
 */
public final class ApiClient {
    private static final Duration TIMEOUT = Duration.ofSeconds(4);

    private final RetryingTransport delivery;

    private ApiClient(KnownServer server, Credential credential, Duration timeout) {
        this.delivery = new RetryingTransport(server, credential, timeout);
    }

    public static ApiClient anonymous(URI server) {
        return anonymous(KnownServer.at(server));
    }

    public static ApiClient anonymous(KnownServer server) {
        return new ApiClient(server, new AnonymousCredential(Map.of()), TIMEOUT);
    }

    public static ApiClient withSetupToken(URI server, String token) {
        return withSetupToken(KnownServer.at(server), token);
    }

    public static ApiClient withSetupToken(KnownServer server, String token) {
        return new ApiClient(server, new AnonymousCredential(Map.of(Headers.SETUP_TOKEN, token)), TIMEOUT);
    }

    public static ApiClient withArrivalTicket(KnownServer server, String ticket) {
        return new ApiClient(server, new AnonymousCredential(Map.of(Headers.ARRIVAL_TICKET, ticket)), TIMEOUT);
    }

    public static ApiClient forAccount(AccountSession session, @Nullable UUID tenant) {
        return new ApiClient(session.knownServer(), new AccountCredential(session, tenant, true), TIMEOUT);
    }

    /** For an account that does not own the tenant. */
    public static ApiClient forMember(AccountSession session, UUID tenant) {
        return new ApiClient(session.knownServer(), new AccountCredential(session, tenant, false), TIMEOUT);
    }

    public static ApiClient forDevice(URI server, DeviceKey key, Clock clock) {
        return forDevice(KnownServer.at(server), key, clock);
    }

    public static ApiClient forDevice(KnownServer server, DeviceKey key, Clock clock) {
        return new ApiClient(server, new DeviceCredential(key, clock), TIMEOUT);
    }

    /** The same caller with more or less patience, such as for an upload. */
    public ApiClient withTimeout(Duration timeout) {
        return new ApiClient(delivery.server(), delivery.credential(), timeout);
    }

    public URI server() {
        return knownServer().endpoint().url();
    }

    /** What to add to a device's clock, once the server has refused that as wrong. */
    public Duration clockSkew() {
        return credential().skew();
    }

    /** Asks the server where else it can be found. One that is reached without TLS is on this machine, and stays. */
    public void learnAddresses(Background background) {
        if (knownServer().endpoint().usesTls() && credential().mayAskForAddresses()) {
            background.run(
                    Executors.callable(() -> knownServer().learn(call(ReachRoutes.ADDRESSES))),
                    learnt -> {},
                    nextTime -> {});
        }
    }

    public <O> O call(Route<None, O> route) {
        return read(route, null, None.NONE);
    }

    public <I, O> O call(Route<I, O> route, I input) {
        return read(route, null, input);
    }

    public <O> O callOn(Route<None, O> route, UUID id) {
        return read(route, id, None.NONE);
    }

    public <I, O> O callOn(Route<I, O> route, UUID id, I input) {
        return read(route, id, input);
    }

    /** Overwrites a file that exists. The id is null for a route that takes none. */
    public void download(Route<None, Binary> route, @Nullable UUID id, Path target) {
        delivery.send(ApiRequest.withFile(route, id, target));
    }

    public <O> O upload(Route<Binary, O> route, Path file) {
        return ResponseReader.read(route, delivery.send(ApiRequest.withFile(route, null, file)));
    }

    /** A file that an answer has named by its path, such as a logo. */
    public Binary fetch(String path) {
        return ResponseReader.file(delivery.send(ApiRequest.get(path)));
    }

    <I, O> O read(Route<I, O> route, @Nullable UUID id, I input) {
        if (ChangingRoutes.changes(route, input)) {
            throw new IllegalArgumentException(route + " changes something, and so needs a Sender");
        }
        return ResponseReader.read(route, delivery.send(ApiRequest.of(route, id, input)));
    }

    RetryingTransport delivery() {
        return delivery;
    }

    KnownServer knownServer() {
        return delivery.server();
    }

    Credential credential() {
        return delivery.credential();
    }
}
