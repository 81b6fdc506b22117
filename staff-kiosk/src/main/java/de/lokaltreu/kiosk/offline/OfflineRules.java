package de.lokaltreu.kiosk.offline;

import de.lokaltreu.api.club.settings.ClubSettings;
import de.lokaltreu.api.live.LiveEventType;
import de.lokaltreu.api.wire.None;
import de.lokaltreu.api.wire.Route;
import de.lokaltreu.desktop.client.ApiClient;
import java.time.Instant;
import java.util.Set;
import java.util.UUID;

/**
 * How one kind of station works without the server.
 *
 * @param <C> its copy of the server's data, which is never changed in place
 * @param <A> what it has to report afterwards
 */
public interface OfflineRules<C, A> {
    /** A copy, and the server's clock as its last part was read. */
    record Fetched<C>(C copy, Instant serverTime) {}

    Class<C> copyType();

    Route<A, None> reportRoute();

    /** After these the copy is read again. */
    Set<LiveEventType> events();

    /** Blocks. */
    Fetched<C> fetch(ApiClient api);

    /** Blocks. {@code changed} are the ids that the events have named. */
    Fetched<C> update(ApiClient api, C copy, Set<UUID> changed);

    /** Takes in what the server has answered to a change, in case it goes away before the next update. */
    C learn(C copy, Object answer);

    C apply(C copy, A action, ClubSettings settings);

    void addRoutes(LocalRoutes<C, A> routes);
}
