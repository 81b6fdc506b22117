package de.lokaltreu.api.club.show;

import com.fasterxml.jackson.annotation.JsonProperty;

/** By the phase p from 0 to 1 and the number n of the period, as in {@link LightPlan}. */
public enum Effect {
    /** The first colour. */
    @JsonProperty("steady")
    STEADY,
    /** Colour n, at a brightness of (1 − cos 2πp) / 2. */
    @JsonProperty("pulse")
    PULSE,
    /** Fades from colour n to the next. */
    @JsonProperty("cycle")
    CYCLE,
    /** Colour n while p is below a quarter, and otherwise black. */
    @JsonProperty("strobe")
    STROBE,
    /** Colour n, at a brightness of (1 − p)². */
    @JsonProperty("beat")
    BEAT,
    /** The first colour, as bright as the latest {@link Level} says. */
    @JsonProperty("level")
    LEVEL
}
