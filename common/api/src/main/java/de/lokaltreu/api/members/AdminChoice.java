package de.lokaltreu.api.members;

public record AdminChoice(boolean admin) {}
