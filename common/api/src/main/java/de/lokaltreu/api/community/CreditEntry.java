package de.lokaltreu.api.community;

import com.fasterxml.jackson.annotation.JsonProperty;
import de.lokaltreu.api.members.Person;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A line of a member's ledger. The amount is negative for what is taken. */
public record CreditEntry(
        UUID id,
        Instant at,
        CreditKind kind,
        int amount,
        CreditCause cause,
        @Nullable Person by,
        @Nullable String reason) {

    public enum CreditKind {
        @JsonProperty("granted")
        GRANTED,
        @JsonProperty("spent")
        SPENT,
        @JsonProperty("refunded")
        REFUNDED,
        @JsonProperty("adjusted")
        ADJUSTED
    }

    /** It tells what {@code reason} holds. */
    public enum CreditCause {
        /** The rank's name. */
        @JsonProperty("rank")
        RANK,
        /** Nothing. */
        @JsonProperty("invite")
        INVITE,
        /** The season's name. */
        @JsonProperty("season")
        SEASON,
        @JsonProperty("season_ended")
        SEASON_ENDED,
        /** An admin's words. */
        @JsonProperty("admin")
        ADMIN
    }
}
