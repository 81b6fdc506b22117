package de.lokaltreu.api.push;

/** The server's VAPID key, for {@code applicationServerKey}: an uncompressed P-256 point as base64url. */
public record PushKey(String publicKey) {}
