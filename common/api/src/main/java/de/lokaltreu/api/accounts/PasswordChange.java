package de.lokaltreu.api.accounts;

import de.lokaltreu.api.wire.Text;

public record PasswordChange(
        @Text(max = Registration.MAX_PASSWORD) String currentPassword,

        @Text(min = Registration.MIN_PASSWORD, max = Registration.MAX_PASSWORD)
        String newPassword) {}
