package de.lokaltreu.api.club.door;

public record TrustChange(boolean trusted) {}
