package de.lokaltreu.api.club.chat;

import de.lokaltreu.api.members.Person;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A text or a picture.
 *
 * @param number grows within its chat in the order of arrival, with gaps where messages have gone
 * @param fleetingSeconds for a fleeting message, how long it stays once all others have seen it
 * @param goesAt when a fleeting message goes, as things stand
 */
public record Message(
        UUID id,
        int number,
        Person sender,
        Instant sentAt,
        @Nullable String text,
        boolean picture,
        @Nullable Integer fleetingSeconds,
        @Nullable Instant goesAt) {}
