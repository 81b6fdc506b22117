package de.lokaltreu.api.accounts;

import de.lokaltreu.api.wire.Text;

/** The token is the fragment of the mailed link. */
public record PasswordReset(
        @Text(max = 200) String token,

        @Text(min = Registration.MIN_PASSWORD, max = Registration.MAX_PASSWORD)
        String newPassword) {}
