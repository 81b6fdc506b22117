package de.lokaltreu.api.cashbox.imports;

import com.fasterxml.jackson.annotation.JsonProperty;
import de.lokaltreu.api.cashbox.books.Euros;
import de.lokaltreu.api.wire.Between;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * What a bank row is.
 *
 * @param id the entry or waiting payment for {@code recorded}, and the player for {@code payment}
 * @param shares in place of the id, for a payment that is split among players. They must add up to the row
 */
public record BankDecision(
        Meaning as, @Nullable UUID id, @Nullable List<PlayerShare> shares) {
    public BankDecision(Meaning as, @Nullable UUID id) {
        this(as, id, null);
    }

    /** {@code cents} are above zero, also where the money goes out. */
    public record PlayerShare(
            UUID playerId,
            @Between(min = 1, max = Euros.MOST_CENTS) int cents) {}

    public enum Meaning {
        /** It is in the books already. A payment that waits is confirmed. */
        @JsonProperty("recorded")
        RECORDED,
        /** By a player, or for money going out, to one. */
        @JsonProperty("payment")
        PAYMENT,
        /** The team's own income or expense. */
        @JsonProperty("team")
        TEAM,
        @JsonProperty("ignore")
        IGNORE
    }
}
