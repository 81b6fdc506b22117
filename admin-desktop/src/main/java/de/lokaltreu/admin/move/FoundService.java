package de.lokaltreu.admin.move;

import de.lokaltreu.admin.local.ServerLocation;
import de.lokaltreu.api.moves.MoveRoutes;
import de.lokaltreu.api.moves.Service;
import de.lokaltreu.desktop.client.ApiClient;
import de.lokaltreu.desktop.client.KnownServer;

/**
 * A server that has said what it offers.
 *
 * @param setupToken from the link that a private server has printed; empty if only its address was typed
 */
public record FoundService(ServerLocation location, KnownServer server, Service offer, String setupToken) {

    /** Blocks. */
    public static FoundService at(ServerLocation location, KnownServer server, String setupToken) {
        return new FoundService(location, server, ApiClient.anonymous(server).call(MoveRoutes.SERVICE), setupToken);
    }

    public String host() {
        return server.endpoint().url().getHost();
    }
}
