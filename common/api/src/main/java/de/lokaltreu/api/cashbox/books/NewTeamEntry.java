package de.lokaltreu.api.cashbox.books;

import de.lokaltreu.api.wire.Between;
import de.lokaltreu.api.wire.Text;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * The team's own money.
 *
 * @param kind {@code INCOME}, {@code EXPENSE}, {@code MOVE} out of the place into the other, or {@code OPENING}, which replaces the place's opening balance and alone may be zero or less
 * @param reason required for income and expenses
 */
public record NewTeamEntry(
        EntryKind kind,

        @Between(min = -Euros.MOST_CENTS, max = Euros.MOST_CENTS)
        int cents,

        Place place,
        @Text(min = 0, max = 200) @Nullable String reason,
        @Nullable LocalDate day) {}
