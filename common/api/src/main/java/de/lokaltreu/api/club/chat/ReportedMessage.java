package de.lokaltreu.api.club.chat;

import de.lokaltreu.api.members.Person;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A copy of one message. {@code sender} and {@code reporter} are absent once they have left the club. */
public record ReportedMessage(
        UUID id,
        @Nullable Person sender,
        @Nullable Person reporter,
        Instant sentAt,
        Instant reportedAt,
        @Nullable String text,
        boolean picture,
        @Nullable String reason) {}
