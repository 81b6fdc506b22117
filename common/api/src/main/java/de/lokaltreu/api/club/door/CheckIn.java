package de.lokaltreu.api.club.door;

import de.lokaltreu.api.wire.Text;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Names a guest by {@code pass}, or by {@code guestId} when the phone is dead. A minor's companion is named in the same
 * ways, also for a minor who is inside already.
 */
public record CheckIn(
        @Text(max = 500) @Nullable String pass,
        @Nullable UUID guestId,
        @Text(max = 500) @Nullable String companionPass,
        @Nullable UUID companionId) {
    public static CheckIn byPass(String pass) {
        return new CheckIn(pass, null, null, null);
    }

    public static CheckIn byName(UUID guestId) {
        return new CheckIn(null, guestId, null, null);
    }
}
