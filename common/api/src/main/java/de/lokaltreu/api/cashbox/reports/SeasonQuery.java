package de.lokaltreu.api.cashbox.reports;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** Both days are included. Without them it is all time. */
public record SeasonQuery(
        @Nullable LocalDate from, @Nullable LocalDate to) {}
