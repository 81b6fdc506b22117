package de.lokaltreu.api.cashbox.books;

import de.lokaltreu.api.wire.Between;
import de.lokaltreu.api.wire.Text;
import java.time.LocalDate;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Adds {@code cents} to a player's balance. With a {@code place} they must be negative, and are paid out from there. */
public record NewCorrection(
        UUID playerId,

        @Between(min = -Euros.MOST_CENTS, max = Euros.MOST_CENTS)
        int cents,

        @Nullable Place place,
        @Text(max = 200) String reason,
        @Nullable LocalDate day) {}
