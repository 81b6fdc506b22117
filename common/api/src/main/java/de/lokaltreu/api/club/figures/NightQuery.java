package de.lokaltreu.api.club.figures;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** The date on which the night begins; tonight when absent. */
public record NightQuery(@Nullable LocalDate night) {}
