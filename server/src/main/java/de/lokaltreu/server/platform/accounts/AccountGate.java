package de.lokaltreu.server.platform.accounts;

import static de.lokaltreu.server.schema.Tables.SESSIONS;

import de.lokaltreu.api.accounts.Role;
import de.lokaltreu.api.wire.ErrorCode;
import de.lokaltreu.api.wire.Headers;
import de.lokaltreu.server.platform.db.Stored;
import de.lokaltreu.server.platform.work.Actor;
import de.lokaltreu.server.platform.work.Refusal;
import de.lokaltreu.server.platform.work.Work;
import de.lokaltreu.server.schema.tables.records.MembershipsRecord;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/** Identifies an account by its access token. Session and membership are read afresh for every request. */
public final class AccountGate {
    private final AccessTokens tokens = new AccessTokens();

    public AccessTokens.Bearer identify(Work work, String accessToken) {
        AccessTokens.Bearer bearer = tokens.verify(work, accessToken);
        if (!work.sql().fetchExists(SESSIONS, SESSIONS.ID.eq(bearer.sessionId()))) {
            throw Refusal.of(ErrorCode.SESSION_EXPIRED);
        }
        work.actAs(Actor.account(bearer.accountId()));
        return bearer;
    }

    /** Enters the named tenant, or the account's only one, which the account must own. */
    public void enterAsOwner(Work work, Optional<UUID> named) {
        List<MembershipsRecord> candidates = Memberships.of(work, work.actorId()).stream()
                .filter(membership ->
                        named.map(membership.getTenantId()::equals).orElse(true))
                .toList();
        if (candidates.size() > 1) {
            throw Refusal.of(
                    ErrorCode.TENANT_REQUIRED, "This account has several tenants; name one in " + Headers.TENANT_ID);
        }
        if (candidates.isEmpty() || Stored.value(Role.class, candidates.get(0).getRole()) != Role.OWNER) {
            throw Refusal.of(ErrorCode.FORBIDDEN);
        }
        work.enter(candidates.get(0).getTenantId());
    }
}
