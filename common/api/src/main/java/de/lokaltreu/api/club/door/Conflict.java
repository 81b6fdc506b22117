package de.lokaltreu.api.club.door;

import com.fasterxml.jackson.annotation.JsonProperty;
import de.lokaltreu.api.members.Person;
import de.lokaltreu.api.wire.Language;
import java.time.Instant;
import java.util.Locale;
import java.util.Objects;
import java.util.ResourceBundle;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Something that a station did without the server, and that has proved wrong.
 *
 * @param at when the station did it
 * @param device its name, unless it has been erased
 * @param number of the cloakroom's item
 */
public record Conflict(
        UUID id,
        Instant at,
        ConflictKind kind,
        @Nullable String device,
        @Nullable Person guest,
        @Nullable Integer number) {
    /** What has happened, and what staff should do. */
    public String sentence(Locale locale) {
        ResourceBundle texts = Language.bundle("de.lokaltreu.api.club.conflicts", locale);
        return texts.getString(kind.name())
                .formatted(
                        guest == null ? texts.getString("unnamed") : guest.displayName(),
                        Objects.toString(number, "?"));
    }

    public enum ConflictKind {
        /** The guest had been barred, and does not count as inside. */
        @JsonProperty("admitted_barred")
        ADMITTED_BARRED,
        /** The guest's age on the server does not allow the entry. The guest counts as inside. */
        @JsonProperty("admitted_against_age")
        ADMITTED_AGAINST_AGE,
        /** The guest has left the club or erased the account. */
        @JsonProperty("guest_unknown")
        GUEST_UNKNOWN,
        /** A later ID check has found another date of birth, which counts. */
        @JsonProperty("id_check_differs")
        ID_CHECK_DIFFERS,
        @JsonProperty("handed_out_twice")
        HANDED_OUT_TWICE,
        /** It goes by itself if the device that took the item in reports later. */
        @JsonProperty("ticket_unknown")
        TICKET_UNKNOWN,
        /** Two items hang on this number. The later one is stored under a new number. */
        @JsonProperty("number_given_twice")
        NUMBER_GIVEN_TWICE
    }
}
