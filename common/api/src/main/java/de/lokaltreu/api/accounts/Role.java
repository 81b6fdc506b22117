package de.lokaltreu.api.accounts;

import com.fasterxml.jackson.annotation.JsonProperty;

public enum Role {
    @JsonProperty("owner")
    OWNER,
    @JsonProperty("admin")
    ADMIN,
    @JsonProperty("member")
    MEMBER
}
