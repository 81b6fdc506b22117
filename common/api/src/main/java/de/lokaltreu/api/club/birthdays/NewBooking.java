package de.lokaltreu.api.club.birthdays;

import de.lokaltreu.api.wire.Between;
import de.lokaltreu.api.wire.Text;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** {@code night} is the date on which it begins. */
public record NewBooking(
        LocalDate night,
        @Between(min = 2, max = 500) int people,
        @Text(min = 0, max = 500) @Nullable String wishes) {}
