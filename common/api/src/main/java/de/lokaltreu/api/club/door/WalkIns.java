package de.lokaltreu.api.club.door;

import de.lokaltreu.api.wire.Between;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * People without an account.
 *
 * @param change above 0 for those who come, below for those who go
 * @param id any new UUID. If the answer is lost, an offline action with this id does not count them again
 */
public record WalkIns(
        @Between(min = -50, max = 50) int change, @Nullable UUID id) {
    public WalkIns(int change) {
        this(change, null);
    }
}
