package de.lokaltreu.api.community;

import de.lokaltreu.api.wire.Text;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** Failed attempts, newest first; with {@code all} the others too. An IPv6 address stands for its /64. */
public record AttemptQuery(
        @Text(max = 100) @Nullable String cursor,
        @Nullable Instant from,
        @Nullable Instant until,
        @Text(max = 60) @Nullable String address,
        @Nullable Boolean all) {}
