package de.lokaltreu.api.club.orders;

import com.fasterxml.jackson.annotation.JsonProperty;

public enum OrderStatus {
    @JsonProperty("open")
    OPEN,
    @JsonProperty("preparing")
    PREPARING,
    @JsonProperty("ready")
    READY,
    @JsonProperty("served")
    SERVED,
    @JsonProperty("cancelled")
    CANCELLED
}
