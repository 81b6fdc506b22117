package de.lokaltreu.api.club.cloakroom;

import de.lokaltreu.api.wire.Text;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Names the guest by {@code pass} or {@code guestId}. With neither, the ticket goes on a printed slip.
 *
 * @param id any new UUID, for the item. If the answer is lost, an offline action with this id makes no second item
 */
public record NewItem(
        @Text(max = 100) String description,
        @Text(max = 500) @Nullable String pass,
        @Nullable UUID guestId,
        @Nullable UUID id) {
    public NewItem(String description, @Nullable String pass, @Nullable UUID guestId) {
        this(description, pass, guestId, null);
    }
}
