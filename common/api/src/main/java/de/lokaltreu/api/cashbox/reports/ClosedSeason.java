package de.lokaltreu.api.cashbox.reports;

import java.time.Instant;
import java.time.LocalDate;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** {@code firstDay} is absent for the team's first season. */
public record ClosedSeason(UUID id, String name, @Nullable LocalDate firstDay, LocalDate lastDay, Instant closedAt) {}
