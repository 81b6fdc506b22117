package de.lokaltreu.api.club.calendar;

import java.time.LocalDate;
import java.time.Period;

/** Ages as § 188 BGB counts them: somebody born on 29 February is a year older on 1 March in other years. */
public final class Ages {

    public static final int ADULT = 18;

    /** Below this, nobody is in a club without a companion. */
    public static final int ALONE = 16;

    private Ages() {}

    public static int on(LocalDate day, LocalDate born) {
        return Period.between(born, day).getYears();
    }

    /** Those born on this date or before have reached the age on that day. */
    public static LocalDate lastBirthFor(int age, LocalDate day) {
        return day.minusYears(age);
    }

    public static LocalDate birthdayIn(int year, LocalDate born) {
        LocalDate sameDay = born.withYear(year);
        return sameDay.getDayOfMonth() == born.getDayOfMonth() ? sameDay : sameDay.plusDays(1);
    }
}
