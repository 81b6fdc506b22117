package de.lokaltreu.api.community;

import com.fasterxml.jackson.annotation.JsonProperty;

/** Lowest first. Each may do what those below it may. */
public enum Rank {
    @JsonProperty("unverified")
    UNVERIFIED,
    @JsonProperty("verified")
    VERIFIED,
    @JsonProperty("trusted")
    TRUSTED,
    @JsonProperty("organizer")
    ORGANIZER,
    @JsonProperty("moderator")
    MODERATOR,
    @JsonProperty("admin")
    ADMIN;

    public boolean isAtLeast(Rank other) {
        return compareTo(other) >= 0;
    }
}
