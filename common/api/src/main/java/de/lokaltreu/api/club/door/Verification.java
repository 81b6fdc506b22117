package de.lokaltreu.api.club.door;

import de.lokaltreu.api.wire.Text;
import java.time.Duration;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** The date as an ID shows it, and a number that the door has rung. */
public record Verification(
        LocalDate dateOfBirth, @Text(max = 40) @Nullable String phone) {
    /** For this long after admitting a guest, the same door's ID check takes the entry back if the age does not allow it. */
    public static final Duration AT_THE_DOOR = Duration.ofMinutes(3);
}
