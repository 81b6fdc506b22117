package de.lokaltreu.api.club.birthdays;

import de.lokaltreu.api.wire.Text;
import org.jspecify.annotations.Nullable;

/** Without a table, the drink is picked up by its number. */
public record DrinkClaim(@Text(min = 0, max = 20) @Nullable String table) {}
