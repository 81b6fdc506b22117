package de.lokaltreu.api.cashbox.dues;

import de.lokaltreu.api.cashbox.books.BookEntry;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The shares by name. */
public record DueShares(Due due, List<DueShare> shares) {

    /** {@code entry} is absent for a player who is exempt. */
    public record DueShare(
            UUID playerId,
            String playerName,
            boolean exempt,
            @Nullable BookEntry entry) {}
}
