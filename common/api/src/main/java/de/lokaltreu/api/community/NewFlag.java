package de.lokaltreu.api.community;

import de.lokaltreu.api.accounts.Registration;
import de.lokaltreu.api.wire.Text;
import org.jspecify.annotations.Nullable;

/** A flagged address can still join. Moderators see the flag on the member and the application. */
public record NewFlag(
        @Text(max = 254, pattern = Registration.EMAIL) String email,
        @Text(min = 0, max = 200) @Nullable String reason) {}
