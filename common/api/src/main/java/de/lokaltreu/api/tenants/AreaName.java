package de.lokaltreu.api.tenants;

import com.fasterxml.jackson.annotation.JsonProperty;

/** The areas that a tenant can switch on. */
public enum AreaName {
    @JsonProperty("stamps")
    STAMPS
}
