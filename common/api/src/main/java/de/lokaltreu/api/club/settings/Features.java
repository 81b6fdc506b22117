package de.lokaltreu.api.club.settings;

/** What a club can switch off. A route of something that is off answers {@code FEATURE_OFF}. {@code party} includes the lottery, and {@code chat} friends. */
public record Features(
        boolean selfCheckIn,
        boolean orders,
        boolean cloakroom,
        boolean trust,
        boolean birthdays,
        boolean show,
        boolean party,
        boolean chat) {}
