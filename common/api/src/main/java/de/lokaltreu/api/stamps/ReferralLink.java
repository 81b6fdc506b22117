package de.lokaltreu.api.stamps;

/** The link's {@code ref} parameter is the code. */
public record ReferralLink(String refCodeURL) {}
