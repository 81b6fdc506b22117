package de.lokaltreu.api.community;

import de.lokaltreu.api.members.Person;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A suspension, with the one appeal against it. {@code by} is absent in the member's own view. */
public record Suspension(
        UUID id,
        Instant at,
        Person member,
        @Nullable Person by,
        String reason,
        @Nullable String appeal,
        @Nullable Instant appealedAt,
        @Nullable String appealRejection) {}
