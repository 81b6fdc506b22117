package de.lokaltreu.api.cashbox.teams;

public record Archiving(boolean archived) {}
