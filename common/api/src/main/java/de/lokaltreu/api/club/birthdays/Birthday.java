package de.lokaltreu.api.club.birthdays;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * A guest's next birthday, or the one that tonight touches.
 *
 * @param daysLeft 0 on the day and after it
 * @param tonight whether this night touches it
 * @param drink absent where the club gives none
 * @param offer the club's text, from a week before, for a guest who agreed
 * @param booking the guest's latest request for a night that is not over
 */
public record Birthday(
        LocalDate on,
        int turns,
        int daysLeft,
        boolean tonight,
        @Nullable FreeDrink drink,
        boolean fastLane,
        @Nullable String offer,
        @Nullable Booking booking) {
    /** {@code refusal} is the error code that claiming would get just now. */
    public record FreeDrink(
            String name, int quantity, @Nullable String refusal) {}
}
