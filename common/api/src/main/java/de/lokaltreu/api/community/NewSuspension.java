package de.lokaltreu.api.community;

import de.lokaltreu.api.wire.Text;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** The reason, which the member reads. Without {@code until} it is for good. */
public record NewSuspension(
        @Text(max = 2000) String text, @Nullable Instant until) {}
