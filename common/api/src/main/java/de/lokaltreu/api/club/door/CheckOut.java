package de.lokaltreu.api.club.door;

import de.lokaltreu.api.wire.Text;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Names a guest by {@code pass} or by {@code guestId}. */
public record CheckOut(
        @Text(max = 500) @Nullable String pass, @Nullable UUID guestId) {}
