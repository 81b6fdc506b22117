package de.lokaltreu.server.areas.club.calendar;

import de.lokaltreu.api.club.calendar.Ages;
import de.lokaltreu.api.club.calendar.Night;
import java.time.LocalDate;

/** The birthday that a night touches, or else the next. */
public record Anniversary(LocalDate on, int turns, boolean tonight) {

    public static Anniversary of(LocalDate born, Night night) {
        LocalDate on = firstFrom(night.date(), born);
        return new Anniversary(on, on.getYear() - born.getYear(), !on.isAfter(night.morning()));
    }

    public static LocalDate firstFrom(LocalDate day, LocalDate born) {
        LocalDate thisYears = Ages.birthdayIn(Math.max(day.getYear(), born.getYear() + 1), born);
        return thisYears.isBefore(day) ? Ages.birthdayIn(day.getYear() + 1, born) : thisYears;
    }
}
