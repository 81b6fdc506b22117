package de.lokaltreu.api.cashbox.imports;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.time.LocalDate;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A row of a bank statement.
 *
 * @param cents negative for money going out
 * @param name of the other side
 * @param basis what the proposal rests on
 * @param playerName of the player whom it names, directly or through what is recorded
 */
public record BankRow(
        UUID id,
        LocalDate day,
        int cents,
        String name,
        String purpose,
        @Nullable BankDecision proposal,
        @Nullable Basis basis,
        @Nullable String playerName) {

    public enum Basis {
        /** An entry or a waiting payment of that amount, in the bank, within ten days. */
        @JsonProperty("recorded")
        RECORDED,
        @JsonProperty("reference")
        REFERENCE,
        @JsonProperty("name")
        NAME
    }
}
