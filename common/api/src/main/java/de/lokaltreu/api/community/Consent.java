package de.lokaltreu.api.community;

public record Consent(boolean agree) {}
