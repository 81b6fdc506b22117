package de.lokaltreu.api.cashbox.books;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** How much of an item has been paid. {@code paidOn} is the day of the last payment towards it. */
public record Settled(
        PaidState state, int paidCents, @Nullable LocalDate paidOn) {

    public enum PaidState {
        @JsonProperty("open")
        OPEN,
        @JsonProperty("partly_paid")
        PARTLY_PAID,
        @JsonProperty("paid")
        PAID
    }
}
