package de.lokaltreu.api.stamps;

public record ReferralSettings(boolean enabled) {}
