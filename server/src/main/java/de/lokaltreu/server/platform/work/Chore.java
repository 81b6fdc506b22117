package de.lokaltreu.server.platform.work;

/** Something that a commit calls for in its tenant, and that no request should wait for. */
public record Chore(String name) {}
