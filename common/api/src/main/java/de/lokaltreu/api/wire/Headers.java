package de.lokaltreu.api.wire;

/** The names of the headers that Lokaltreu defines. */
public final class Headers {
    public static final String IDEMPOTENCY_KEY = "Idempotency-Key";
    public static final String TENANT_ID = "X-Tenant-Id";
    public static final String SETUP_TOKEN = "X-Setup-Token";
    public static final String ARRIVAL_TICKET = "X-Arrival-Ticket";
    public static final String DEVICE_KEY = "X-Device-Key";
    public static final String DEVICE_TIMESTAMP = "X-Device-Timestamp";
    public static final String DEVICE_PROOF = "X-Device-Proof";
    public static final String CORRELATION_ID = "X-Correlation-Id";

    /** With {@code true}, the refresh token travels in an HttpOnly cookie and not in the body. */
    public static final String SESSION_COOKIE = "X-Session-Cookie";

    /** With {@code true}, a repeated request gets its first answer, or 404 if it never arrived, and nothing is done. */
    public static final String REPLAY_ONLY = "X-Replay-Only";

    /** On every answer at an address that the server had before: the one that it has now. */
    public static final String MOVED_TO = "X-Moved-To";

    private Headers() {}
}
