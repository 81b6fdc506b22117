package de.lokaltreu.api.club.guests;

import java.time.LocalDate;

public record DateOfBirth(LocalDate dateOfBirth) {}
