package de.lokaltreu.api.cashbox.imports;

import com.fasterxml.jackson.annotation.JsonProperty;

/** What the rows with one reason in Cashbox's punishments are. */
public enum ReasonClass {
    @JsonProperty("fine")
    FINE,
    @JsonProperty("drink")
    DRINK,
    @JsonProperty("credit")
    CREDIT
}
