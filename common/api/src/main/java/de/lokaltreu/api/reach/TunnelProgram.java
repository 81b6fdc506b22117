package de.lokaltreu.api.reach;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.Locale;

/** A tunnel program that the server can start and watch. */
public enum TunnelProgram {
    @JsonProperty("cloudflared")
    CLOUDFLARED,
    @JsonProperty("frpc")
    FRPC;

    public String command() {
        return name().toLowerCase(Locale.ROOT);
    }
}
