package de.lokaltreu.api.audit;

import de.lokaltreu.api.wire.Text;
import java.time.LocalDate;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Narrows the audit log.
 *
 * @param action an action, or its first words, such as {@code device}
 * @param refused only refused attempts, or only successes
 * @param from the first day, in the tenant's time zone
 * @param to the last day
 */
public record AuditFilter(
        @Text(max = 64) @Nullable String action,
        @Nullable ActorType actorType,
        @Nullable UUID actorId,
        @Nullable Boolean refused,
        @Nullable LocalDate from,
        @Nullable LocalDate to,
        @Text(max = 200) @Nullable String cursor) {}
