package de.lokaltreu.api.events;

import de.lokaltreu.api.members.Person;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * An event as the caller sees it.
 *
 * @param coming whether the caller is
 * @param mayChange whether the caller may change and cancel it, and see who is coming
 */
public record Event(
        UUID id, EventDetails details, @Nullable Person organizer, int attendees, boolean coming, boolean mayChange) {}
