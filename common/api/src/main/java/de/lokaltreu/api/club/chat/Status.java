package de.lokaltreu.api.club.chat;

import com.fasterxml.jackson.annotation.JsonProperty;

/** What an adult tells adult friends. */
public enum Status {
    @JsonProperty("single")
    SINGLE,
    @JsonProperty("taken")
    TAKEN,
    @JsonProperty("undisclosed")
    UNDISCLOSED
}
