package de.lokaltreu.api.tenants;

import com.fasterxml.jackson.annotation.JsonProperty;

/** The areas that a tenant can switch on. */
public enum AreaName {
    @JsonProperty("stamps")
    STAMPS,
    @JsonProperty("community")
    COMMUNITY,
    @JsonProperty("club")
    CLUB,
    @JsonProperty("cashbox")
    CASHBOX;

    /** Whether accounts other than the owner's belong to a tenant that has it. */
    public boolean hasMembers() {
        return this != STAMPS;
    }
}
