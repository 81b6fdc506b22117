package de.lokaltreu.api.cashbox.teams;

import com.fasterxml.jackson.annotation.JsonProperty;

/** Where the set-up of a team goes on. */
public enum SetUpStep {
    @JsonProperty("players")
    PLAYERS,
    @JsonProperty("prices")
    PRICES,
    @JsonProperty("bank")
    BANK,
    @JsonProperty("invite")
    INVITE,
    @JsonProperty("done")
    DONE
}
