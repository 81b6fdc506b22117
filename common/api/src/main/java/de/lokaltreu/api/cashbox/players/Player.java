package de.lokaltreu.api.cashbox.players;

import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A player. {@code email}, {@code phone} and {@code notes} are given to admins alone.
 *
 * @param label the name, followed by the nickname or a number where another player has the same
 * @param balanceCents a debt is negative
 * @param paidCents of the player's fines, drinks and dues, like {@code unpaidCents}
 * @param memberId the member who is linked to the player
 * @param photoVersion changes with the photo; absent without one
 */
public record Player(
        UUID id,
        String name,
        String label,
        long balanceCents,
        long paidCents,
        long unpaidCents,
        boolean active,
        boolean anonymous,
        @Nullable String nickname,
        @Nullable UUID memberId,
        @Nullable String photoVersion,
        @Nullable String email,
        @Nullable String phone,
        @Nullable String notes) {}
