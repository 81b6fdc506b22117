package de.lokaltreu.api.stamps;

import com.fasterxml.jackson.annotation.JsonProperty;

public enum ActivityKind {
    @JsonProperty("visit")
    VISIT,
    @JsonProperty("redemption")
    REDEMPTION,
    @JsonProperty("referral_bonus")
    REFERRAL_BONUS
}
