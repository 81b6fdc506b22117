package de.lokaltreu.api.wire;

/** The input or answer of a route that has none. */
public enum None {
    NONE
}
