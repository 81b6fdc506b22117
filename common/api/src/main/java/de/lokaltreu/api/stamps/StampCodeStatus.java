package de.lokaltreu.api.stamps;

import org.jspecify.annotations.Nullable;

/** Once claimed, {@code cardState} is the present state of the card that got the stamps. */
public record StampCodeStatus(boolean claimed, @Nullable CardState cardState) {}
