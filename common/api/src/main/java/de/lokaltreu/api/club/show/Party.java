package de.lokaltreu.api.club.show;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Party mode for one guest.
 *
 * @param picked absent, like {@code activeUntil}, unless the guest is active
 * @param prizes those that are still to be fetched, and tonight's others
 */
public record Party(
        List<Integer> numbers,
        @Nullable Integer picked,
        @Nullable Instant activeUntil,
        List<Prize> prizes) {}
