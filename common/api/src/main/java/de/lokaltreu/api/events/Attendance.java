package de.lokaltreu.api.events;

public record Attendance(boolean coming) {}
