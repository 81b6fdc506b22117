package de.lokaltreu.api.devices;

import com.fasterxml.jackson.annotation.JsonProperty;

/** The job that a device is bound to. */
public enum Station {
    @JsonProperty("counter")
    COUNTER
}
