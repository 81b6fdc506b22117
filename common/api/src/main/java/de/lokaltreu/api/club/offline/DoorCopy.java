package de.lokaltreu.api.club.offline;

import de.lokaltreu.api.club.door.AgeLimits;
import de.lokaltreu.api.club.door.EventLimits;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a door needs to work without the server.
 *
 * @param serverTime for a device whose clock is wrong
 * @param events those of the next 48 hours
 * @param walkIns tonight's
 * @param guests those who are inside, barred or minors, and those who joined or came within 180 days
 * @param next the cursor of the further guests
 */
public record DoorCopy(
        Instant serverTime,
        AgeLimits ageLimits,
        List<EventLimits> events,
        int walkIns,
        List<KnownGuest> guests,
        @Nullable String next) {}
