package de.lokaltreu.api.cashbox.dues;

import de.lokaltreu.api.cashbox.books.Euros;
import de.lokaltreu.api.wire.Between;
import de.lokaltreu.api.wire.Text;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Without {@code playerIds} it goes to all active players. Those in {@code exempt} owe nothing. */
public record NewDue(
        @Text(max = 100) String name,
        @Between(min = 1, max = Euros.MOST_CENTS) int cents,
        @Nullable List<UUID> playerIds,
        @Nullable List<UUID> exempt,
        @Nullable LocalDate day) {}
