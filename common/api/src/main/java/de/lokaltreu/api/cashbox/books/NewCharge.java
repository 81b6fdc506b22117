package de.lokaltreu.api.cashbox.books;

import de.lokaltreu.api.wire.Between;
import de.lokaltreu.api.wire.Text;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A fine or a drink: from its list by {@code priceId}, or a free fine by {@code reason} and {@code cents}.
 *
 * @param quantity for each player; 1 when absent
 * @param split whether the players share the sum, to the cent, and do not each owe it
 * @param day today when absent
 */
public record NewCharge(
        List<UUID> playerIds,
        @Nullable UUID priceId,
        @Text(max = 200) @Nullable String reason,
        @Between(min = 0, max = Euros.MOST_CENTS) @Nullable Integer cents,
        @Between(min = 1, max = 20) @Nullable Integer quantity,
        @Nullable Boolean split,
        @Nullable LocalDate day) {}
