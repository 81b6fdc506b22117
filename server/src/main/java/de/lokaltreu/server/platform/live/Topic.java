package de.lokaltreu.server.platform.live;

import java.util.UUID;

/** An audience of live events. */
public record Topic(String kind, UUID id) {

    /** For what concerns the server itself. */
    public static final Topic ALL_OWNERS = new Topic("owners", new UUID(0, 0));

    /** The tenant's owner, devices and cards. */
    public static Topic everyoneOf(UUID tenantId) {
        return new Topic("tenant", tenantId);
    }

    public static Topic ownerOf(UUID tenantId) {
        return new Topic("owner", tenantId);
    }

    public static Topic session(UUID sessionId) {
        return new Topic("session", sessionId);
    }

    public static Topic device(UUID deviceId) {
        return new Topic("device", deviceId);
    }

    public static Topic card(UUID cardId) {
        return new Topic("card", cardId);
    }
}
