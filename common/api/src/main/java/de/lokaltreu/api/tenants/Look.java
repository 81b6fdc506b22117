package de.lokaltreu.api.tenants;

import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A tenant as staff and customers see it.
 *
 * @param accentColor as {@code #rrggbb}
 * @param logoUrl a path on the server, which changes when the logo does
 */
public record Look(
        UUID id, String name, String accentColor, @Nullable String logoUrl) {}
