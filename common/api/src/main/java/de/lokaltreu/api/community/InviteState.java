package de.lokaltreu.api.community;

import com.fasterxml.jackson.annotation.JsonProperty;

public enum InviteState {
    @JsonProperty("open")
    OPEN,
    /** For a campaign code: used up. */
    @JsonProperty("used")
    USED,
    @JsonProperty("expired")
    EXPIRED,
    /** Deleted, deactivated, or ended by a suspension. */
    @JsonProperty("closed")
    CLOSED
}
