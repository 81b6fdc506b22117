package de.lokaltreu.api.accounts;

import de.lokaltreu.api.wire.Text;

public record Credentials(
        @Text(max = 254) String email,
        @Text(max = Registration.MAX_PASSWORD) String password) {}
