package de.lokaltreu.api.status;

import org.jspecify.annotations.Nullable;

/**
 * What an app needs to know before anyone signs in.
 *
 * @param setUp whether a first tenant exists
 * @param formerUrl an address from before a recent move that may still answer, so that cards can be fetched from it
 */
public record ServerInfo(
        String version,
        String publicUrl,
        RegistrationMode registration,
        boolean setUp,
        @Nullable String formerUrl) {}
