package de.lokaltreu.api.club.figures;

import java.time.LocalDate;

public record NightSummary(LocalDate night, int guests, int walkIns, int orders) {}
