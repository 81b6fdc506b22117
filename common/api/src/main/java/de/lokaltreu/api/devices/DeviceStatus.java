package de.lokaltreu.api.devices;

import com.fasterxml.jackson.annotation.JsonProperty;

public enum DeviceStatus {
    @JsonProperty("active")
    ACTIVE,
    @JsonProperty("blocked")
    BLOCKED
}
