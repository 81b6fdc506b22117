package de.lokaltreu.api.club.door;

import de.lokaltreu.api.club.calendar.Night;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** When an event runs, and its lowest and highest age. */
public record EventLimits(
        Instant startsAt,
        Instant endsAt,
        @Nullable Integer minAge,
        @Nullable Integer maxAge) {
    /** By all events that are running, or else by the night's next, since its guests come early. */
    static boolean admit(List<EventLimits> events, int age, Night night, Instant now) {
        List<EventLimits> remaining = events.stream()
                .filter(event -> event.endsAt.isAfter(now) && event.startsAt.isBefore(night.end()))
                .sorted(Comparator.comparing(EventLimits::startsAt))
                .toList();
        return remaining.stream()
                .filter(event -> !event.startsAt.isAfter(now) || event.startsAt.equals(remaining.get(0).startsAt))
                .allMatch(event ->
                        (event.minAge == null || age >= event.minAge) && (event.maxAge == null || age <= event.maxAge));
    }
}
