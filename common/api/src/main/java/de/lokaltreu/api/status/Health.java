package de.lokaltreu.api.status;

public record Health(String status) {}
