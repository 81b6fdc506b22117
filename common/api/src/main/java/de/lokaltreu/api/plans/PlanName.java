package de.lokaltreu.api.plans;

import com.fasterxml.jackson.annotation.JsonProperty;

public enum PlanName {
    @JsonProperty("starter")
    STARTER,
    @JsonProperty("plus")
    PLUS,
    @JsonProperty("premium")
    PREMIUM
}
