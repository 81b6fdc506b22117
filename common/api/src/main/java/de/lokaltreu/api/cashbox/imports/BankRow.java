package de.lokaltreu.api.cashbox.imports;

import com.fasterxml.jackson.annotation.JsonIgnore;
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
 * @param owedCents what that player owes, where the proposal rests on the name alone and the row is more than that
 * @param beforeOpening whether the bank's opening balance holds it already, so that it will not count in the cash
 */
public record BankRow(
        UUID id,
        LocalDate day,
        int cents,
        String name,
        String purpose,
        @Nullable BankDecision proposal,
        @Nullable Basis basis,
        @Nullable String playerName,
        @Nullable Long owedCents,
        boolean beforeOpening) {
    /** A name may stand in a purpose for any reason, so such a row is not confirmed along with others. */
    @JsonIgnore
    public boolean isDoubtful() {
        return owedCents != null;
    }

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
