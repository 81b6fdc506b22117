package de.lokaltreu.api.community;

/** Personal invites by their state. */
public record InviteTally(int open, int used, int expired, int closed) {}
