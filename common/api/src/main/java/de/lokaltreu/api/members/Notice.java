package de.lokaltreu.api.members;

import java.time.Instant;
import java.util.UUID;

/**
 * Something that a member is told.
 *
 * @param kind the name of a {@link NoticeKind}
 */
public record Notice(UUID id, Instant at, String kind, String title, String text, boolean read) {}
