package de.lokaltreu.api.tenants;

import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A tenant as those who belong to it see it. */
public record Tenant(
        UUID id, String name, String accentColor, @Nullable String logoUrl, String timeZone, List<AreaName> areas) {

    public static final int MAX_NAME = 80;
    public static final String DEFAULT_ACCENT = "#b4532a";

    public Look look() {
        return new Look(id, name, accentColor, logoUrl);
    }
}
