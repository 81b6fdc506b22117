package de.lokaltreu.api.events;

import de.lokaltreu.api.wire.Between;
import de.lokaltreu.api.wire.Text;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** With an age, the event is shown to the club's guests who fit, and the door admits no others. */
public record EventDetails(
        @Text(max = 100) String title,
        @Text(min = 0, max = 2000) @Nullable String text,
        @Text(min = 0, max = 200) @Nullable String place,
        Instant startsAt,
        Instant endsAt,
        @Between(min = 1, max = 120) @Nullable Integer minAge,
        @Between(min = 1, max = 120) @Nullable Integer maxAge) {
    public EventDetails(String title, @Nullable String text, @Nullable String place, Instant startsAt, Instant endsAt) {
        this(title, text, place, startsAt, endsAt, null, null);
    }
}
