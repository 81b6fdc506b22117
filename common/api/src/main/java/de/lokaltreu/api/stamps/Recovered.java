package de.lokaltreu.api.stamps;

import org.jspecify.annotations.Nullable;

/** {@code card} comes with {@code ?expand=true} alone. */
public record Recovered(CardState cardState, @Nullable Card card) {}
