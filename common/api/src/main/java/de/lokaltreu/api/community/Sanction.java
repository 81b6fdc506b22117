package de.lokaltreu.api.community;

import com.fasterxml.jackson.annotation.JsonProperty;
import de.lokaltreu.api.members.Person;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A warning or a suspension, with the one appeal against it. The moderators' names are absent in the member's own view.
 *
 * @param until when a suspension ends by itself; absent for good
 * @param liftedAt absent while it holds. It equals {@code until} for one that has run out
 */
public record Sanction(
        UUID id,
        SanctionKind kind,
        Instant at,
        Person member,
        @Nullable Person by,
        String reason,
        @Nullable Instant until,
        @Nullable String appeal,
        @Nullable Instant appealedAt,
        @Nullable String appealRejection,
        @Nullable Instant appealRejectedAt,
        @Nullable Person appealRejectedBy,
        @Nullable Instant liftedAt,
        @Nullable Person liftedBy,
        @Nullable String liftReason) {
    public enum SanctionKind {
        /** It takes no right away. */
        @JsonProperty("warning")
        WARNING,
        @JsonProperty("suspension")
        SUSPENSION
    }

    public boolean awaitsDecision() {
        return appeal != null && appealRejection == null && liftedAt == null;
    }
}
