package de.lokaltreu.api.wire;

/** The names of the request headers that Lokaltreu defines. */
public final class Headers {
    public static final String IDEMPOTENCY_KEY = "Idempotency-Key";
    public static final String TENANT_ID = "X-Tenant-Id";
    public static final String SETUP_TOKEN = "X-Setup-Token";
    public static final String DEVICE_KEY = "X-Device-Key";
    public static final String DEVICE_TIMESTAMP = "X-Device-Timestamp";
    public static final String DEVICE_PROOF = "X-Device-Proof";
    public static final String CORRELATION_ID = "X-Correlation-Id";

    private Headers() {}
}
