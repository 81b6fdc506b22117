package de.lokaltreu.api.community;

import java.time.Instant;
import java.time.LocalDate;
import java.util.UUID;

/** {@code members} have been given its bonus. */
public record Season(
        UUID id,
        Instant createdAt,
        String name,
        Rank rank,
        int credits,
        LocalDate lastDay,
        int members,
        boolean ended) {}
