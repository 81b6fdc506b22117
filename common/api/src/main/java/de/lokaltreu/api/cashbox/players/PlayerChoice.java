package de.lokaltreu.api.cashbox.players;

import org.jspecify.annotations.Nullable;
import java.util.UUID;

/** A player whom nobody is linked to. Without one, a new player gets the member's name. */
public record PlayerChoice(@Nullable UUID playerId) {}
