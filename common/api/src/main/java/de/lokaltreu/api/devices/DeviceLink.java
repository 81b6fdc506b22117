package de.lokaltreu.api.devices;

import java.time.Instant;

public record DeviceLink(String linkUrl, String token, Instant expiresAt) {}
