package de.lokaltreu.api.cashbox.players;

import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A player. {@code email}, {@code phone} and {@code notes} are given to admins alone.
 *
 * @param balanceCents a debt is negative
 * @param paidCents of the player's fines, drinks and dues, like {@code unpaidCents}
 * @param memberId the member who is linked to the player
 * @param photoVersion changes with the photo; absent without one
 */
public record Player(
        UUID id,
        String name,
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
