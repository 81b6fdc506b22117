package de.lokaltreu.api.accounts;

import de.lokaltreu.api.wire.Text;

public record ForgottenPassword(@Text(max = 254) String email) {}
