package de.lokaltreu.api.local;

import org.jspecify.annotations.Nullable;

/**
 * The ways into a demo's throwaway tenant.
 *
 * @param deviceLink absent where its area has no kiosk
 * @param cardLink the page of a sample customer, or the one at which a newcomer joins
 */
public record DemoAccess(
        String email, String password, @Nullable String deviceLink, String cardLink) {}
