package de.lokaltreu.api.stamps;

import org.jspecify.annotations.Nullable;

/** The card after a claim. All but {@code cardState} and {@code offer} come with {@code ?expand=true} alone. */
public record Claimed(
        CardState cardState,
        @Nullable Offer offer,
        @Nullable Card card,
        @Nullable Integer stampsAdded,
        @Nullable Integer rewardsEarned) {}
