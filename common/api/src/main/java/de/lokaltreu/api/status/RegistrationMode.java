package de.lokaltreu.api.status;

import com.fasterxml.jackson.annotation.JsonProperty;

/** Who may create a tenant. */
public enum RegistrationMode {
    /** Only the holder of the one-time setup token. */
    @JsonProperty("setup")
    SETUP,
    /** Anyone. */
    @JsonProperty("open")
    OPEN
}
