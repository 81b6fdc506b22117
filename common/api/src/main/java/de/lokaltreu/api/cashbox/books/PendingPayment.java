package de.lokaltreu.api.cashbox.books;

import de.lokaltreu.api.members.Person;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** It counts once an admin confirms it. {@code recordedBy} is absent once that member has left. */
public record PendingPayment(
        UUID id,
        NewPayment payment,
        String playerName,
        @Nullable Person recordedBy,
        Instant recordedAt) {}
