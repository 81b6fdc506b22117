package de.lokaltreu.api.cashbox.reports;

import de.lokaltreu.api.wire.Text;
import java.time.LocalDate;

/** {@code lastDay} must be over, and later than that of the season before. */
public record SeasonToClose(
        @Text(max = SeasonToClose.MAX_NAME, oneLine = true) String name, LocalDate lastDay) {
    public static final int MAX_NAME = 60;
}
