package de.lokaltreu.api.cashbox.imports;

import java.time.LocalDate;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * An entry in the bank, or a payment into it that waits, which a bank row could stand for.
 *
 * @param playerName absent for the team's own entry
 */
public record RecordedEntry(
        UUID id, LocalDate day, @Nullable String playerName, String reason) {}
