package de.lokaltreu.api.stamps;

import de.lokaltreu.api.wire.Between;
import org.jspecify.annotations.Nullable;

/** Without a count, the code gives one stamp. */
public record NewStampCode(
        @Between(min = 1, max = StampCode.MAX_COUNT) @Nullable
        Integer count) {}
