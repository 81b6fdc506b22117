package de.lokaltreu.api.moves;

import de.lokaltreu.api.accounts.Registration;
import de.lokaltreu.api.plans.PlanName;
import de.lokaltreu.api.wire.Between;
import de.lokaltreu.api.wire.Text;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Asks a server to take a tenant in. One that is not open to everybody wants either token, or an account that owns a tenant there.
 *
 * @param email the owner's. If it has an account on this server, the password must be that account's
 * @param plan one of those that the server offers; by default its first
 */
public record ArrivalRequest(
        UUID tenantId,
        @Between(min = 1, max = 100_000) int schemaVersion,
        @Text(max = 254) String email,
        @Text(max = Registration.MAX_PASSWORD) String password,
        @Nullable PlanName plan,
        @Text(max = 200) @Nullable String setupToken,
        @Text(max = 200) @Nullable String folderToken) {}
