package de.lokaltreu.desktop.client;

import de.lokaltreu.api.reach.ServerAddresses;
import de.lokaltreu.api.status.StatusRoutes;
import de.lokaltreu.api.wire.MovedTo;
import de.lokaltreu.api.wire.None;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import javafx.util.Subscription;

/** A server that all of an app's clients share, and follow to another of the addresses that it has named itself. */
public final class KnownServer {
    private static final Duration SEARCH_PATIENCE = Duration.ofSeconds(3);

    private final Consumer<KnownAddresses> keep;
    private final List<Runnable> moveListeners = new CopyOnWriteArrayList<>();
    private volatile KnownAddresses known;
    private CompletableFuture<?> search = CompletableFuture.completedFuture(null);

    /** {@code keep} gets each change, off the UI thread. */
    public KnownServer(KnownAddresses known, Consumer<KnownAddresses> keep) {
        this.known = known;
        this.keep = keep;
    }

    public static KnownServer at(URI url) {
        return at(KnownAddresses.at(url, null));
    }

    /** One whose moves nobody writes down. */
    public static KnownServer at(KnownAddresses known) {
        return new KnownServer(known, forgotten -> {});
    }

    public ServerEndpoint endpoint() {
        return known.current();
    }

    /** One that starts where this one is, and then goes its own way. */
    public KnownServer copy() {
        return at(known);
    }

    KnownAddresses addresses() {
        return known;
    }

    /** Fails, and stays where it is, while the new server cannot be reached. */
    void followMove(ServerEndpoint left, MovedTo destination) {
        if (endpoint().equals(left)) {
            moveTo(MovedTenant.follow(destination));
        }
    }

    synchronized void learn(ServerAddresses addresses) {
        change(known.told(addresses));
    }

    Subscription onMove(Runnable listener) {
        moveListeners.add(listener);
        return () -> moveListeners.remove(listener);
    }

    /** Whether the server is now known to be somewhere else. Requests that fail together share one search. */
    boolean hasLeft(ServerEndpoint failed) {
        searchUnlessMovedFrom(failed).join();
        return !endpoint().equals(failed);
    }

    private synchronized CompletableFuture<?> searchUnlessMovedFrom(ServerEndpoint failed) {
        List<ServerEndpoint> candidates = known.candidates();
        if (search.isDone() && endpoint().equals(failed) && candidates.size() > 1) {
            List<CompletableFuture<Boolean>> answers =
                    candidates.stream().map(KnownServer::answersAt).toList();
            search = CompletableFuture.runAsync(() -> moveToFirst(candidates, answers));
        }
        return search;
    }

    private void moveToFirst(List<ServerEndpoint> candidates, List<CompletableFuture<Boolean>> answers) {
        for (int i = 0; i < candidates.size(); i++) {
            if (answers.get(i).join()) {
                moveTo(known.movedTo(candidates.get(i)));
                return;
            }
        }
    }

    private synchronized void moveTo(KnownAddresses found) {
        if (change(found)) {
            moveListeners.forEach(Runnable::run);
        }
    }

    private boolean change(KnownAddresses fresh) {
        if (fresh.equals(known)) {
            return false;
        }
        known = fresh;
        keep.accept(fresh);
        return true;
    }

    /** Asks without a credential. */
    private static CompletableFuture<Boolean> answersAt(ServerEndpoint endpoint) {
        HttpRequest question = ApiRequest.of(StatusRoutes.INFO, null, None.NONE)
                .attempt(endpoint.url(), new AnonymousCredential(Map.of()), SEARCH_PATIENCE);
        return HttpClients.to(endpoint)
                .sendAsync(question, HttpResponse.BodyHandlers.ofByteArray())
                .thenApply(answer -> answer.statusCode() == 200
                        && !ResponseReader.read(StatusRoutes.INFO, answer)
                                .version()
                                .isEmpty())
                // Looking up a name may outlast the request's own timeout.
                .orTimeout(SEARCH_PATIENCE.toMillis(), TimeUnit.MILLISECONDS)
                .exceptionally(silentOrForeign -> false);
    }
}
