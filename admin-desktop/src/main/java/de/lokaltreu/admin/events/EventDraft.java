package de.lokaltreu.admin.events;

import de.lokaltreu.admin.state.Change;
import de.lokaltreu.admin.state.FormState;
import de.lokaltreu.admin.state.InputValues;
import de.lokaltreu.api.events.EventDetails;
import de.lokaltreu.desktop.client.Action;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.time.temporal.TemporalAdjusters;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.jspecify.annotations.Nullable;

/** An event while it is being typed. Its days and times are those of the tenant's time zone. */
final class EventDraft {
    final StringProperty title = new SimpleStringProperty("");
    final StringProperty text = new SimpleStringProperty("");
    final StringProperty place = new SimpleStringProperty("");
    final StringProperty minAge = new SimpleStringProperty("");
    final StringProperty maxAge = new SimpleStringProperty("");
    final Moment start = new Moment();
    final Moment end = new Moment();
    final FormState<EventDetails> form;

    private final ZoneId zone;
    private boolean endWasMovedOn;

    /** A day from the calendar, and a time as it is typed. */
    static final class Moment {
        final ObjectProperty<@Nullable LocalDate> day = new SimpleObjectProperty<>();
        final StringProperty time = new SimpleStringProperty("");

        private void set(LocalDateTime moment) {
            day.set(moment.toLocalDate());
            time.set(moment.toLocalTime().truncatedTo(ChronoUnit.MINUTES).toString());
        }

        private Optional<Instant> in(ZoneId zone) {
            return Optional.ofNullable(day.get())
                    .flatMap(known -> InputValues.time(time.get()).map(known::atTime))
                    .map(moment -> moment.atZone(zone).toInstant());
        }
    }

    EventDraft(ZoneId zone, LocalDate today) {
        this.zone = zone;
        start.set(today.plusDays(1).atTime(19, 0));
        end.set(today.plusDays(1).atTime(22, 0));
        form = new FormState<>(
                this::typed, this::fill, title, text, place, minAge, maxAge, start.day, start.time, end.day, end.time);
        start.time.subscribe((before, now) -> followMidnight());
        end.time.subscribe((before, now) -> followMidnight());
        end.day.subscribe((before, now) -> endWasMovedOn = false);
        // Moving the beginning moves the whole event.
        start.day.subscribe((before, now) -> {
            LocalDate last = end.day.get();
            if (before != null && now != null && last != null) {
                end.day.set(last.plusDays(ChronoUnit.DAYS.between(before, now)));
            }
        });
    }

    /** An end that is typed as earlier than the beginning is on the next day, for as long as it is earlier. */
    private void followMidnight() {
        LocalDate first = start.day.get();
        boolean pastMidnight = InputValues.time(start.time.get())
                .flatMap(from -> InputValues.time(end.time.get()).map(from::isAfter))
                .orElse(false);
        if (first != null && pastMidnight && first.equals(end.day.get())) {
            end.day.set(first.plusDays(1));
            endWasMovedOn = true;
        } else if (endWasMovedOn && !pastMidnight) {
            end.day.set(first);
        }
    }

    /** The same event on the next such weekday that comes after both it and today. */
    void fillAsCopy(EventDetails details, LocalDate today) {
        fill(details);
        LocalDate day = LocalDate.ofInstant(details.startsAt(), zone);
        start.day.set((day.isAfter(today) ? day : today).with(TemporalAdjusters.next(day.getDayOfWeek())));
    }

    void fill(EventDetails details) {
        title.set(details.title());
        InputValues.fill(text, details.text());
        InputValues.fill(place, details.place());
        InputValues.fillNumber(minAge, details.minAge());
        InputValues.fillNumber(maxAge, details.maxAge());
        start.set(LocalDateTime.ofInstant(details.startsAt(), zone));
        endWasMovedOn = false;
        end.set(LocalDateTime.ofInstant(details.endsAt(), zone));
    }

    <T> Change<T> saving(Action<T> store) {
        EventDetails details = typed();
        Integer lowest = details.minAge();
        Integer highest = details.maxAge();
        return Change.of(store)
                .unless(details.title().isEmpty(), "event.name.missing")
                .unless(start.in(zone).isEmpty() || end.in(zone).isEmpty(), "event.time.invalid")
                .unless(!details.endsAt().isAfter(details.startsAt()), "event.end.early")
                .unless(lowest != null && highest != null && lowest > highest, "event.ages.swapped");
    }

    private EventDetails typed() {
        return new EventDetails(
                title.get().strip(),
                InputValues.orNull(text),
                InputValues.orNull(place),
                start.in(zone).orElse(Instant.EPOCH),
                end.in(zone).orElse(Instant.EPOCH),
                InputValues.numberOrNull(minAge),
                InputValues.numberOrNull(maxAge));
    }
}
