package de.lokaltreu.api.club.orders;

import com.fasterxml.jackson.annotation.JsonProperty;

/** How a guest means to pay. No payment is recorded. */
public enum PaymentWish {
    @JsonProperty("cash")
    CASH,
    @JsonProperty("card")
    CARD
}
