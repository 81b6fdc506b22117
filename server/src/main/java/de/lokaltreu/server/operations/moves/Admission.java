package de.lokaltreu.server.operations.moves;

import static de.lokaltreu.server.schema.Tables.MEMBERSHIPS;

import de.lokaltreu.api.accounts.Role;
import de.lokaltreu.api.plans.PlanName;
import de.lokaltreu.api.wire.CoreError;
import de.lokaltreu.server.kernel.errors.Refusal;
import de.lokaltreu.server.kernel.transactions.Presence;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import de.lokaltreu.server.platform.tenants.CurrentTenant;
import de.lokaltreu.server.schema.tables.records.ArrivalTicketsRecord;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;

/**
 * What a server has granted to whoever brings a tenant.
 *
 * @param provenAccount the account here whose password was given
 * @param trusted whether they can read the server's data folder, and so could do anything to it anyway
 * @param grantedAt tells one attempt at a move from another
 */
record Admission(Optional<UUID> provenAccount, boolean trusted, PlanName plan, Instant grantedAt) {

    static Admission of(ArrivalTicketsRecord ticket) {
        return new Admission(
                Optional.ofNullable(ticket.getProvenAccountId()),
                ticket.getAtServersPc(),
                ticket.getPlan(),
                ticket.getIssuedAt());
    }

    /** A tenant's id is public, so only its owner may take the place of what this server has kept of it. */
    void requireMayReplace(UnitOfWork work, Optional<UUID> owner) {
        if (work.tenant().getErasedAt() != null) {
            return;
        }
        if (work.presence() == Presence.HERE || work.presence() == Presence.LEAVING) {
            throw Refusal.of(CoreError.TENANT_ALREADY_HERE);
        }
        CurrentTenant.requireNotSuspended(work);
        if (!trusted
                && !owner.filter(id -> work.sql()
                                .fetchExists(
                                        MEMBERSHIPS,
                                        MEMBERSHIPS.TENANT_ID.eq(work.tenantId()),
                                        MEMBERSHIPS.ACCOUNT_ID.eq(id),
                                        MEMBERSHIPS.ROLE.eq(Role.OWNER)))
                        .isPresent()) {
            throw Refusal.of(
                    CoreError.EMAIL_TAKEN,
                    "This tenant was here before. Give the address and password that its owner had then");
        }
    }
}
