package de.lokaltreu.api.club.door;

import com.fasterxml.jackson.annotation.JsonProperty;
import de.lokaltreu.api.wire.Text;
import org.jspecify.annotations.Nullable;

/** The newest guests first. {@code search} is part of a name. */
public record GuestQuery(
        @Text(max = 100) @Nullable String cursor,
        @Text(max = 50) @Nullable String search,
        @Nullable GuestFilter only) {
    public enum GuestFilter {
        @JsonProperty("inside")
        INSIDE,
        @JsonProperty("minors_inside")
        MINORS_INSIDE,
        @JsonProperty("barred")
        BARRED,
        @JsonProperty("trusted")
        TRUSTED,
        @JsonProperty("admins")
        ADMINS
    }
}
