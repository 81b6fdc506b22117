package de.lokaltreu.api.stamps;

import org.jspecify.annotations.Nullable;

/** The card after a redemption. {@code rewardLabel}, what to hand over, comes with {@code ?expand=true} alone. */
public record Redeemed(CardState cardState, @Nullable String rewardLabel) {}
