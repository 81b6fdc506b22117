package de.lokaltreu.api.cashbox.books;

import de.lokaltreu.api.wire.Text;
import java.time.LocalDate;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** {@code search} is part of a reason, and both days are included. */
public record EntryQuery(
        @Text(max = 100) @Nullable String cursor,
        @Nullable UUID playerId,
        @Nullable EntryKind kind,
        @Nullable Place place,
        @Nullable LocalDate from,
        @Nullable LocalDate to,
        @Text(max = 100) @Nullable String search) {

    public static EntryQuery of(@Nullable UUID playerId) {
        return new EntryQuery(null, playerId, null, null, null, null, null);
    }
}
