package de.lokaltreu.api.club.offline;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.time.Instant;
import java.time.LocalDate;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Something that a door did without the server.
 *
 * @param id any new UUID. However late and often the action is sent, it counts once
 * @param at when it was done, by the server's clock
 * @param guestId for all but walk-ins
 * @param dateOfBirth for an ID check
 */
public record DoorAction(
        UUID id,
        Instant at,
        DoorActionKind kind,
        @Nullable UUID guestId,
        @Nullable UUID companionId,
        @Nullable LocalDate dateOfBirth) {
    public enum DoorActionKind {
        @JsonProperty("check_in")
        CHECK_IN,
        @JsonProperty("check_out")
        CHECK_OUT,
        @JsonProperty("undo_check_in")
        UNDO_CHECK_IN,
        @JsonProperty("undo_check_out")
        UNDO_CHECK_OUT,
        @JsonProperty("refusal")
        REFUSAL,
        @JsonProperty("id_check")
        ID_CHECK,
        @JsonProperty("walk_in")
        WALK_IN,
        @JsonProperty("walk_out")
        WALK_OUT
    }
}
