package de.lokaltreu.api.alerts;

import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Something that the owner should know.
 *
 * @param kind the name of an {@link AlertKind}
 */
public record Alert(
        UUID id, Instant at, String kind, @Nullable String subject, boolean read) {}
