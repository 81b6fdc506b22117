package de.lokaltreu.api.status;

/** In milliseconds since 1970. */
public record ServerTime(long millis) {}
