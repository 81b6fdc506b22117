package de.lokaltreu.api.club.calendar;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.zone.ZoneOffsetTransition;

/** From noon on its date to noon on the next, by the club's wall clock. */
public record Night(LocalDate date, ZoneId zone) {

    public static Night around(Instant moment, ZoneId zone) {
        return new Night(LocalDateTime.ofInstant(moment, zone).minusHours(12).toLocalDate(), zone);
    }

    public LocalDate morning() {
        return date.plusDays(1);
    }

    public Instant start() {
        return at(LocalTime.NOON);
    }

    public Instant end() {
        return new Night(morning(), zone).start();
    }

    /** When the clocks first show this time in the night, or jump over it. */
    public Instant at(LocalTime time) {
        LocalDateTime wall = (time.isBefore(LocalTime.NOON) ? morning() : date).atTime(time);
        ZoneOffsetTransition change = zone.getRules().getTransition(wall);
        return change != null && change.isGap()
                ? change.getInstant()
                : wall.atZone(zone).toInstant();
    }
}
