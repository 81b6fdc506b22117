package de.lokaltreu.api.audit;

import com.fasterxml.jackson.annotation.JsonProperty;

public enum ActorType {
    @JsonProperty("account")
    ACCOUNT,
    @JsonProperty("device")
    DEVICE,
    @JsonProperty("card")
    CARD,
    @JsonProperty("anonymous")
    ANONYMOUS,
    @JsonProperty("operator")
    OPERATOR,
    @JsonProperty("system")
    SYSTEM
}
