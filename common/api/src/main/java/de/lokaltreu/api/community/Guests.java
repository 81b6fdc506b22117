package de.lokaltreu.api.community;

/** The people whom a member has brought in, and how many of them are verified or suspended. */
public record Guests(int all, int verified, int suspended) {}
