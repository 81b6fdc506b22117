package de.lokaltreu.api.status;

/**
 * What an app needs to know before anyone signs in.
 *
 * @param setUp whether a first tenant exists
 */
public record ServerInfo(String version, String publicUrl, RegistrationMode registration, boolean setUp) {}
