package de.lokaltreu.api.club.birthdays;

import de.lokaltreu.api.wire.Text;
import org.jspecify.annotations.Nullable;

/** The guest reads the reply. */
public record BookingAnswer(
        boolean confirm, @Text(min = 0, max = 500) @Nullable String reply) {}
