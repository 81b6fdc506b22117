package de.lokaltreu.api.wire;

/** An input or answer that is a file rather than JSON. */
@SuppressWarnings("ArrayRecordComponent") // Handed through once and never compared.
public record Binary(String mediaType, byte[] bytes) {
    /** Of a picture that is sent to the server. */
    public static final int MAX_MEGABYTES = 25;

    public static final int MAX_BYTES = MAX_MEGABYTES * 1024 * 1024;

    /** For the summary of a route that takes a picture. */
    public static final String PICTURE = "a PNG, JPEG, GIF, WebP or SVG of up to " + MAX_MEGABYTES + " MB";
}
