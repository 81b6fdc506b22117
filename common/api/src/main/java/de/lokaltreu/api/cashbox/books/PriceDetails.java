package de.lokaltreu.api.cashbox.books;

import de.lokaltreu.api.wire.Between;
import de.lokaltreu.api.wire.Text;

/** {@code kind} is {@code FINE} or {@code DRINK}. */
public record PriceDetails(
        EntryKind kind,
        @Text(max = 100) String name,
        @Between(min = 0, max = Euros.MOST_CENTS) int cents) {}
