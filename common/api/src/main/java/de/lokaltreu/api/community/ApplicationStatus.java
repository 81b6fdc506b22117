package de.lokaltreu.api.community;

import com.fasterxml.jackson.annotation.JsonProperty;

public enum ApplicationStatus {
    @JsonProperty("pending")
    PENDING,
    @JsonProperty("needs_info")
    NEEDS_INFO,
    @JsonProperty("approved")
    APPROVED,
    @JsonProperty("rejected")
    REJECTED
}
