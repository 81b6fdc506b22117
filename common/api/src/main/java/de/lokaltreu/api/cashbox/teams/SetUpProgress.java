package de.lokaltreu.api.cashbox.teams;

public record SetUpProgress(SetUpStep step) {}
