package de.lokaltreu.api.events;

import de.lokaltreu.api.wire.Text;
import org.jspecify.annotations.Nullable;

/** Events that have not ended, the next first; or with {@code past} the others, the latest first. */
public record EventQuery(
        @Text(max = 100) @Nullable String cursor, @Nullable Boolean past) {}
