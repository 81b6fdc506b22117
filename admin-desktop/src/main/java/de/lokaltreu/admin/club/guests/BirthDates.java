package de.lokaltreu.admin.club.guests;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.Period;
import java.time.format.DateTimeFormatter;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A date of birth as it is typed off an ID: day first, and the year in full. */
final class BirthDates {
    private static final Pattern DATE = Pattern.compile("(\\d{1,2})[./ -]+(\\d{1,2})[./ -]+(\\d{4})");
    private static final int OLDEST = 120;

    private BirthDates() {}

    /** Eight digits need no dots. */
    static Optional<LocalDate> read(String typed, LocalDate today) {
        Matcher parts = DATE.matcher(typed.strip().replaceFirst("^(\\d\\d)(\\d\\d)(\\d{4})$", "$1.$2.$3"));
        if (!parts.matches()) {
            return Optional.empty();
        }
        try {
            return Optional.of(LocalDate.of(
                            Integer.parseInt(parts.group(3)),
                            Integer.parseInt(parts.group(2)),
                            Integer.parseInt(parts.group(1))))
                    .filter(born -> !born.isAfter(today) && age(born, today) <= OLDEST);
        } catch (DateTimeException noSuchDay) {
            return Optional.empty();
        }
    }

    static String write(LocalDate born) {
        return DateTimeFormatter.ofPattern("dd.MM.uuuu").format(born);
    }

    static int age(LocalDate born, LocalDate today) {
        return Period.between(born, today).getYears();
    }
}
