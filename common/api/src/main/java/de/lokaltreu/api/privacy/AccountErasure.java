package de.lokaltreu.api.privacy;

import de.lokaltreu.api.accounts.Registration;
import de.lokaltreu.api.wire.Text;

public record AccountErasure(
        @Text(max = Registration.MAX_PASSWORD) String currentPassword) {}
