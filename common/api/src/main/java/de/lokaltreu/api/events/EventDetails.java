package de.lokaltreu.api.events;

import de.lokaltreu.api.wire.Text;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

public record EventDetails(
        @Text(max = 100) String title,
        @Text(min = 0, max = 2000) @Nullable String text,
        @Text(min = 0, max = 200) @Nullable String place,
        Instant startsAt,
        Instant endsAt) {}
