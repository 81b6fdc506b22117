package de.lokaltreu.api.cashbox.players;

import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A player whom nobody is linked to. Without one, a new player gets the member's name. */
public record PlayerChoice(@Nullable UUID playerId) {}
