package de.lokaltreu.api.community;

import de.lokaltreu.api.wire.Between;
import org.jspecify.annotations.Nullable;

/** Each field needs its {@link Permission}. */
public record NewInvite(
        @Nullable Boolean vip,
        @Between(min = 1, max = 365) @Nullable Integer validDays) {}
