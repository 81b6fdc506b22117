package de.lokaltreu.api.club.door;

import de.lokaltreu.api.wire.Text;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** The date as an ID shows it, and a number that the door has rung. */
public record Verification(
        LocalDate dateOfBirth, @Text(max = 40) @Nullable String phone) {}
