package de.lokaltreu.api.cashbox.players;

import org.jspecify.annotations.Nullable;

/** By name, or with {@code byBalance} the largest debt first. */
public record PlayerQuery(@Nullable Boolean byBalance) {}
