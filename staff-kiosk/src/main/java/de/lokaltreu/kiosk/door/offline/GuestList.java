package de.lokaltreu.kiosk.door.offline;

import de.lokaltreu.api.club.calendar.Night;
import de.lokaltreu.api.club.door.AgeLimits;
import de.lokaltreu.api.club.door.EventLimits;
import de.lokaltreu.api.club.offline.KnownGuest;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A door's copy.
 *
 * @param walkIns those of the night in which {@code countedAt} lies
 */
public record GuestList(
        AgeLimits ageLimits, List<EventLimits> events, Map<UUID, KnownGuest> guests, int walkIns, Instant countedAt) {
    Optional<KnownGuest> find(@Nullable UUID id) {
        return Optional.ofNullable(id).map(guests::get);
    }

    Stream<KnownGuest> inside() {
        return guests.values().stream().filter(guest -> guest.insideSince() != null);
    }

    int walkInsIn(Night night) {
        return countedAt.isBefore(night.start()) ? 0 : walkIns;
    }

    GuestList withWalkIns(int count, Instant at) {
        return new GuestList(ageLimits, events, guests, Math.max(0, count), at);
    }

    /** Nothing changes for a guest who is not in it. */
    GuestList with(@Nullable UUID id, UnaryOperator<KnownGuest> change) {
        Map<UUID, KnownGuest> changed = new HashMap<>(guests);
        changed.computeIfPresent(id, (same, guest) -> change.apply(guest));
        return new GuestList(ageLimits, events, changed, walkIns, countedAt);
    }
}
