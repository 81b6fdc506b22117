package de.lokaltreu.api.wire;

/** An input or answer that is a file rather than JSON. */
@SuppressWarnings("ArrayRecordComponent") // Handed through once and never compared.
public record Binary(String mediaType, byte[] bytes) {}
