package de.lokaltreu.api.community;

import de.lokaltreu.api.wire.Between;
import de.lokaltreu.api.wire.Text;
import java.time.LocalDate;

/** Bonus credits for all who have a rank or reach it until the last day. What is unspent after that is taken back. */
public record NewSeason(
        @Text(max = 80) String name,
        Rank rank,
        @Between(min = 1, max = 1000) int credits,
        LocalDate lastDay) {}
