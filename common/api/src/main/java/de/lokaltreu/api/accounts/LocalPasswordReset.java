package de.lokaltreu.api.accounts;

import de.lokaltreu.api.wire.Text;

/** The token is the one in the server's data folder. */
public record LocalPasswordReset(
        @Text(max = 200) String folderToken,
        @Text(max = 254) String email,

        @Text(min = Registration.MIN_PASSWORD, max = Registration.MAX_PASSWORD)
        String newPassword) {}
