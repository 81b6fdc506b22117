package de.lokaltreu.api.club.door;

import de.lokaltreu.api.wire.Text;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** The reason is the club's own note. Without {@code until} the bar has no end. */
public record NewBar(
        @Text(max = 500) String reason, @Nullable Instant until) {}
