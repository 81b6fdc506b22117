package de.lokaltreu.api.cashbox.books;

import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * What one action has booked.
 *
 * @param entries none for a payment that waits
 * @param pending that payment
 * @param undoUntil for the member who booked it
 */
public record Posting(
        UUID id, List<BookEntry> entries, @Nullable PendingPayment pending, Instant undoUntil) {}
