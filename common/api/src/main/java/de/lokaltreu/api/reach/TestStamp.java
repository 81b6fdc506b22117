package de.lokaltreu.api.reach;

import java.time.Instant;
import java.util.UUID;

/**
 * A try at reaching the shop from a phone. It makes no card and counts in no figure.
 *
 * @param proxyUntrusted whether it came through a proxy that is not trusted, so that all customers share one limit
 */
public record TestStamp(UUID id, String url, Instant expiresAt, boolean arrived, boolean proxyUntrusted) {}
