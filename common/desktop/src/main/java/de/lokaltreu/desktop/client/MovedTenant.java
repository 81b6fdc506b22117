package de.lokaltreu.desktop.client;

import de.lokaltreu.api.moves.MoveCompletion;
import de.lokaltreu.api.moves.MoveRoutes;
import de.lokaltreu.api.wire.MovedTo;

/** Finds a tenant that has moved to another server, and finishes that move in case the owner's app could not. */
public final class MovedTenant {

    /** Two servers that point at each other must not keep an app busy. */
    private static final int MOST_MOVES = 5;

    private MovedTenant() {}

    /** Returns where the tenant is open. Blocks. */
    public static KnownAddresses follow(MovedTo first) {
        MovedTo pointer = first;
        for (int moves = 1; ; moves++) {
            KnownServer there = KnownServer.at(KnownAddresses.of(pointer)
                    .orElseThrow(() -> new Unreachable("The tenant's new address is not encrypted", null)));
            try {
                ApiClient.anonymous(there)
                        .call(MoveRoutes.COMPLETE, new MoveCompletion(pointer.tenantId(), pointer.releaseCode()));
                return there.addresses();
            } catch (Refused refusal) {
                MovedTo onward = refusal.problem().movedTo();
                if (onward == null || moves == MOST_MOVES) {
                    // To a counter this is an outage, in which it keeps its stamps.
                    throw new Unreachable("The tenant is not open at " + pointer.url(), refusal);
                }
                pointer = onward;
            }
        }
    }
}
