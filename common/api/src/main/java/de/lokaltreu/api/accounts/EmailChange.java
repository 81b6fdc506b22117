package de.lokaltreu.api.accounts;

import de.lokaltreu.api.wire.Text;

public record EmailChange(
        @Text(max = Registration.MAX_PASSWORD) String currentPassword,
        @Text(max = 254, pattern = Registration.EMAIL) String newEmail) {}
