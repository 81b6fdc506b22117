package de.lokaltreu.api.reach;

import com.fasterxml.jackson.annotation.JsonProperty;

/** How phones reach the shop. */
public enum Way {
    /** Plain HTTP in the shop's own network. */
    @JsonProperty("wifi")
    WIFI,
    /** A public URL whose requests arrive through a tunnel or a reverse proxy. */
    @JsonProperty("tunnel")
    TUNNEL,
    /** A domain that points at this server, which gets its certificate by ACME. */
    @JsonProperty("domain")
    DOMAIN
}
