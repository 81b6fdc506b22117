package de.lokaltreu.api.wire;

/** Who may call a route. */
public enum Caller {
    /** Needs no sign-in. The route may still ask for a code in its body. */
    ANYONE,
    /** Any signed-in account, with no tenant chosen. */
    ACCOUNT,
    /** The owner of the current tenant. */
    OWNER,
    /** Its owner, or one of its admins. */
    ADMIN,
    /** Anyone who belongs to it and is not suspended there. An area may ask for more. */
    MEMBER,
    /** One who is suspended there. */
    SUSPENDED_MEMBER,
    /** A paired device at any station. */
    DEVICE,
    /** A paired device at the counter. */
    COUNTER,
    /** A paired device at a club's door. */
    DOOR,
    BAR,
    WAITER,
    CLOAKROOM,
    DJ,
    /** A paired device that the owner has locked. The route hears what it has to say, and refuses it. */
    LOCKED_DEVICE,
    /** A device that signs with a key which it is about to register. */
    NEW_DEVICE,
    /** A browser that holds a card's cookie. */
    CARD,
    /** Whoever has a ticket for bringing a tenant to this server. */
    ARRIVAL;

    /** Whether it is a paired device. */
    public boolean isDevice() {
        return switch (this) {
            case DEVICE, COUNTER, DOOR, BAR, WAITER, CLOAKROOM, DJ -> true;
            default -> false;
        };
    }

    /** Whether it is an account within one tenant. */
    public boolean hasMembership() {
        return this == OWNER || this == ADMIN || this == MEMBER || this == SUSPENDED_MEMBER;
    }
}
