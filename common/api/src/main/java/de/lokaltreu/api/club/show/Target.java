package de.lokaltreu.api.club.show;

import com.fasterxml.jackson.annotation.JsonProperty;

/** Which guests are shown something. The others never receive it. */
public enum Target {
    @JsonProperty("inside")
    INSIDE,
    @JsonProperty("outside")
    OUTSIDE,
    @JsonProperty("all")
    ALL
}
