package de.lokaltreu.api.wire;

import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Where a tenant has gone.
 *
 * @param url its public address
 * @param direct addresses in a shop's network, at which apps speak TLS with the certificate that has this fingerprint
 * @param releaseCode proves to the new server that the old one has let go. Whoever follows the tenant hands it in first
 */
public record MovedTo(
        UUID tenantId,
        String url,
        List<String> direct,
        @Nullable String fingerprint,
        String releaseCode) {}
