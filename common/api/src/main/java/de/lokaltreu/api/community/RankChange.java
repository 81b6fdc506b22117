package de.lokaltreu.api.community;

/** Only the owner makes or unmakes an admin. */
public record RankChange(Rank rank) {}
