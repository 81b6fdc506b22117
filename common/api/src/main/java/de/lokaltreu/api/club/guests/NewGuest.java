package de.lokaltreu.api.club.guests;

import de.lokaltreu.api.accounts.Registration;
import de.lokaltreu.api.members.Profile;
import de.lokaltreu.api.wire.Text;
import java.time.LocalDate;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Somebody who has an account on this server gives its password, and joins with it. */
public record NewGuest(
        UUID tenantId,
        @Text(max = 254, pattern = Registration.EMAIL) String email,

        @Text(min = Registration.MIN_PASSWORD, max = Registration.MAX_PASSWORD)
        String password,

        @Text(max = Profile.MAX_NAME) String displayName,
        @Nullable LocalDate dateOfBirth) {}
