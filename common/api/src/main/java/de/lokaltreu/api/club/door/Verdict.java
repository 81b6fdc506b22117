package de.lokaltreu.api.club.door;

import com.fasterxml.jackson.annotation.JsonProperty;
import org.jspecify.annotations.Nullable;

/**
 * What the door sees at one glance. A guest who checks in alone gets {@code verdict} and {@code reason} only.
 *
 * @param guest absent where the pass names nobody
 * @param companionWouldHelp whether the refusal would not hold with a companion
 */
public record Verdict(
        Outcome verdict, @Nullable Reason reason, @Nullable GuestFile guest, boolean companionWouldHelp) {
    public enum Outcome {
        @JsonProperty("admitted")
        ADMITTED,
        @JsonProperty("already_inside")
        ALREADY_INSIDE,
        @JsonProperty("refused")
        REFUSED
    }

    public enum Reason {
        @JsonProperty("barred")
        BARRED,
        /** The guest has given no date of birth. The door enters it from an ID, and tries again. */
        @JsonProperty("age_unknown")
        AGE_UNKNOWN,
        @JsonProperty("under_minimum_age")
        UNDER_MINIMUM_AGE,
        @JsonProperty("outside_event_ages")
        OUTSIDE_EVENT_AGES,
        @JsonProperty("past_curfew")
        PAST_CURFEW,
        /** The club demands an ID, and has seen none of this guest yet. */
        @JsonProperty("id_required")
        ID_REQUIRED,
        @JsonProperty("full")
        FULL,
        /** No pass, or one of another club. */
        @JsonProperty("pass_unknown")
        PASS_UNKNOWN,
        /** A pass from more than a minute ago, such as a screenshot. */
        @JsonProperty("pass_expired")
        PASS_EXPIRED,
        /** A minor, who cannot check in alone. */
        @JsonProperty("see_door")
        SEE_DOOR
    }
}
