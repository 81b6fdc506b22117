package de.lokaltreu.api.community;

import de.lokaltreu.api.wire.Text;
import org.jspecify.annotations.Nullable;

/** {@code recommender} is a member's display name or e-mail address. */
public record NewApplication(
        @Text(max = 2000) String reason,
        @Text(max = 254) @Nullable String recommender) {}
