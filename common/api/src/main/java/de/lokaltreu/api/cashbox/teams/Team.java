package de.lokaltreu.api.cashbox.teams;

import java.time.LocalDate;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A team.
 *
 * @param inviteCode for admins, while it is on; like {@code inviteUrl}
 * @param playerId the caller's player, if they are linked to one
 * @param today in the team's time zone
 */
public record Team(
        TeamSettings settings,
        SetUpStep setUp,
        boolean archived,
        @Nullable String inviteCode,
        @Nullable String inviteUrl,
        @Nullable UUID playerId,
        LocalDate today) {}
