package de.lokaltreu.admin.events;

import static java.util.Objects.requireNonNullElse;

import de.lokaltreu.admin.state.Change;
import de.lokaltreu.admin.state.Typed;
import de.lokaltreu.api.events.EventDetails;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.jspecify.annotations.Nullable;

/** An event while it is being typed. Its days and times are those of the tenant's time zone. */
final class EventDraft {
    private static final Pattern TIME = Pattern.compile("([01]?\\d|2[0-3])(?:[:.]([0-5]\\d))?");

    final StringProperty title = new SimpleStringProperty("");
    final StringProperty text = new SimpleStringProperty("");
    final StringProperty place = new SimpleStringProperty("");
    final Moment start = new Moment();
    final Moment end = new Moment();
    private final ZoneId zone;

    /** A day from the calendar, and a time as it is typed. */
    static final class Moment {
        final ObjectProperty<@Nullable LocalDate> day = new SimpleObjectProperty<>();
        final StringProperty time = new SimpleStringProperty("");

        private void set(LocalDateTime moment) {
            day.set(moment.toLocalDate());
            time.set(moment.toLocalTime().truncatedTo(ChronoUnit.MINUTES).toString());
        }

        private Optional<Instant> in(ZoneId zone) {
            Matcher typed = TIME.matcher(time.get().strip());
            return Optional.ofNullable(day.get())
                    .filter(known -> typed.matches())
                    .map(known -> known.atTime(
                                    Integer.parseInt(typed.group(1)),
                                    Integer.parseInt(requireNonNullElse(typed.group(2), "0")))
                            .atZone(zone)
                            .toInstant());
        }
    }

    EventDraft(ZoneId zone, LocalDate today) {
        this.zone = zone;
        start.set(today.plusDays(1).atTime(19, 0));
        end.set(today.plusDays(1).atTime(22, 0));
        // Moving the beginning moves the whole event.
        start.day.subscribe((before, now) -> {
            LocalDate last = end.day.get();
            if (before != null && now != null && last != null) {
                end.day.set(last.plusDays(ChronoUnit.DAYS.between(before, now)));
            }
        });
    }

    void fill(EventDetails details) {
        title.set(details.title());
        Typed.fill(text, details.text());
        Typed.fill(place, details.place());
        start.set(LocalDateTime.ofInstant(details.startsAt(), zone));
        end.set(LocalDateTime.ofInstant(details.endsAt(), zone));
    }

    /** {@code store} blocks. */
    <T> Change<T> saving(Function<EventDetails, T> store) {
        Optional<Instant> from = start.in(zone);
        Optional<Instant> to = end.in(zone);
        EventDetails details = new EventDetails(
                title.get().strip(),
                Typed.orNull(text),
                Typed.orNull(place),
                from.orElse(Instant.EPOCH),
                to.orElse(Instant.EPOCH));
        return Change.of(() -> store.apply(details))
                .unless(details.title().isEmpty(), "event.name.missing")
                .unless(from.isEmpty() || to.isEmpty(), "event.time.invalid")
                .unless(!details.endsAt().isAfter(details.startsAt()), "event.end.early");
    }
}
