package de.lokaltreu.api.club.cloakroom;

import de.lokaltreu.api.wire.Text;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Names the guest by {@code pass} or {@code guestId}. With neither, the ticket goes on a printed slip. */
public record NewItem(
        @Text(max = 100) String description,
        @Text(max = 500) @Nullable String pass,
        @Nullable UUID guestId) {}
