package de.lokaltreu.api.club.orders;

public record Availability(boolean available) {}
