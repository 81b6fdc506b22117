package de.lokaltreu.api.club.settings;

import de.lokaltreu.api.wire.Between;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Who gets in.
 *
 * @param capacity absent for no limit
 * @param minimumAge one of {@link #MINIMUM_AGES}
 * @param demandsId whether a stated age must have been verified
 * @param idleHours after which a guest counts as gone
 */
public record DoorRules(
        @Between(min = 1, max = 100_000) @Nullable Integer capacity,
        @Between(min = 16, max = 21) int minimumAge,
        boolean demandsId,
        @Between(min = 1, max = 24) int idleHours) {
    public static final List<Integer> MINIMUM_AGES = List.of(16, 18, 21);
}
