package de.lokaltreu.api.cashbox.imports;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * What a bank row is.
 *
 * @param id the entry or waiting payment for {@code recorded}, and the player for {@code payment}
 */
public record BankDecision(Meaning as, @Nullable UUID id) {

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
