package de.lokaltreu.api.club.birthdays;

import com.fasterxml.jackson.annotation.JsonProperty;
import de.lokaltreu.api.members.Person;
import java.time.Instant;
import java.time.LocalDate;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A guest's request for a birthday's group package. */
public record Booking(
        UUID id,
        Person guest,
        LocalDate night,
        int people,
        @Nullable String wishes,
        BookingStatus status,
        @Nullable String reply,
        Instant askedAt) {
    public enum BookingStatus {
        @JsonProperty("asked")
        ASKED,
        @JsonProperty("confirmed")
        CONFIRMED,
        @JsonProperty("declined")
        DECLINED
    }
}
