package de.lokaltreu.api.club.orders;

import de.lokaltreu.api.wire.Text;
import org.jspecify.annotations.Nullable;

/** Orders that are open, being prepared or ready, the oldest first; or with {@code done} the others, the newest first. */
public record OrderQuery(
        @Text(max = 100) @Nullable String cursor, @Nullable Boolean done) {}
