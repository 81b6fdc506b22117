package de.lokaltreu.api.community;

import de.lokaltreu.api.accounts.Registration;
import de.lokaltreu.api.members.Profile;
import de.lokaltreu.api.wire.Text;
import java.util.UUID;

/** Whoever has an account on this server gives its address and password. The code is as in {@link CodeCheck}. */
public record Joining(
        UUID tenantId,
        @Text(max = 100) String code,
        @Text(max = 254, pattern = Registration.EMAIL) String email,

        @Text(min = Registration.MIN_PASSWORD, max = Registration.MAX_PASSWORD)
        String password,

        @Text(max = Profile.MAX_NAME) String displayName) {}
