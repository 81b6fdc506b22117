package de.lokaltreu.api.cashbox.books;

import de.lokaltreu.api.wire.Between;
import de.lokaltreu.api.wire.Text;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A payment by a player.
 *
 * @param kind {@code PAYMENT} when absent, {@code DEPOSIT} or {@code TRANSFER}
 * @param place when absent, the bank for a transfer and otherwise the tin
 * @param toPlayerId for a transfer to another player, which moves no money. A member gives from their own player alone
 * @param settles the items that it is for; what is left of it settles the oldest open ones
 */
public record NewPayment(
        UUID playerId,
        @Between(min = 1, max = Euros.MOST_CENTS) int cents,
        @Nullable EntryKind kind,
        @Nullable Place place,
        @Nullable UUID toPlayerId,
        @Nullable List<UUID> settles,
        @Text(min = 0, max = 200) @Nullable String reason,
        @Nullable LocalDate day) {

    public static NewPayment of(UUID playerId, int cents) {
        return new NewPayment(playerId, cents, null, null, null, null, null, null);
    }
}
