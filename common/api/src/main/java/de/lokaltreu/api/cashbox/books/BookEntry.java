package de.lokaltreu.api.cashbox.books;

import de.lokaltreu.api.members.Person;
import java.time.Instant;
import java.time.LocalDate;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * One line of the books.
 *
 * @param postingId the same for all that one action booked
 * @param playerId absent for the team's own, like {@code playerName}
 * @param balanceCents what it does to the player's balance
 * @param place absent where no money moved
 * @param cashCents what it does to the money in that place
 * @param reason of a reversal, why
 * @param reverses the entry that this one reverses
 * @param settled for something that a player owes, unless it is reversed
 * @param bookedBy absent once that member has left
 * @param originDay the day that it is about, where that lies in a closed season
 * @param beforeOpening whether it came from a file and the opening balance holds it, so that it does not count in the cash
 * @param payer the other side in its bank row. Only admins get it, like {@code purpose}
 */
public record BookEntry(
        UUID id,
        UUID postingId,
        EntryKind kind,
        LocalDate day,
        @Nullable UUID playerId,
        @Nullable String playerName,
        int balanceCents,
        @Nullable Place place,
        int cashCents,
        String reason,
        int quantity,
        @Nullable UUID reverses,
        boolean reversed,
        @Nullable Settled settled,
        @Nullable Person bookedBy,
        Instant bookedAt,
        boolean imported,
        @Nullable LocalDate originDay,
        boolean beforeOpening,
        @Nullable String payer,
        @Nullable String purpose) {}
