package de.lokaltreu.api.cashbox.players;

import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Whom to remind. Those who owe nothing, or were reminded within a week, are left out.
 *
 * @param shared whether the admin passes the text on herself, so that it is only noted
 */
public record NewReminders(List<UUID> playerIds, @Nullable Boolean shared) {}
