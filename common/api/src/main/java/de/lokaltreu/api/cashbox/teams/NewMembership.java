package de.lokaltreu.api.cashbox.teams;

import de.lokaltreu.api.members.Profile;
import de.lokaltreu.api.wire.Text;

public record NewMembership(
        @Text(max = 40) String code,
        @Text(max = Profile.MAX_NAME) String displayName) {}
