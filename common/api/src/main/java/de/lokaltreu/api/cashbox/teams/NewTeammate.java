package de.lokaltreu.api.cashbox.teams;

import de.lokaltreu.api.accounts.Registration;
import de.lokaltreu.api.members.Profile;
import de.lokaltreu.api.wire.Text;

public record NewTeammate(
        @Text(max = 40) String code,
        @Text(max = 254, pattern = Registration.EMAIL) String email,

        @Text(min = Registration.MIN_PASSWORD, max = Registration.MAX_PASSWORD)
        String password,

        @Text(max = Profile.MAX_NAME) String displayName) {}
