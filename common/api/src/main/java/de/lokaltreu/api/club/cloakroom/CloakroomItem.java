package de.lokaltreu.api.club.cloakroom;

import com.fasterxml.jackson.annotation.JsonProperty;
import de.lokaltreu.api.members.Person;
import java.time.Instant;
import java.time.LocalDate;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Something left at the cloakroom.
 *
 * @param number counts up from 1 in each night, or from the start of a device's own range while the server is away
 * @param ticket the text of its QR
 */
public record CloakroomItem(
        UUID id,
        LocalDate night,
        int number,
        String description,
        @Nullable Person guest,
        String ticket,
        ItemState state,
        Instant takenInAt,
        @Nullable Instant handedOutAt) {
    public enum ItemState {
        @JsonProperty("stored")
        STORED,
        @JsonProperty("handed_out")
        HANDED_OUT,
        /** It can still be handed out when it turns up. */
        @JsonProperty("lost")
        LOST
    }
}
