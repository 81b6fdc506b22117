package de.lokaltreu.api.cashbox.books;

import com.fasterxml.jackson.annotation.JsonProperty;

/** Where money is. */
public enum Place {
    @JsonProperty("tin")
    TIN,
    @JsonProperty("bank")
    BANK
}
