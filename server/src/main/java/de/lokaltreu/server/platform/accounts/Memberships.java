package de.lokaltreu.server.platform.accounts;

import static de.lokaltreu.server.schema.Tables.ACCOUNTS;
import static de.lokaltreu.server.schema.Tables.MEMBERSHIPS;

import de.lokaltreu.api.accounts.Account;
import de.lokaltreu.api.accounts.Role;
import de.lokaltreu.api.alerts.AlertKind;
import de.lokaltreu.api.audit.AuditAction;
import de.lokaltreu.server.kernel.routing.RequestContext;
import de.lokaltreu.server.kernel.transactions.Presence;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import de.lokaltreu.server.platform.alerts.Alerts;
import de.lokaltreu.server.platform.restore.BackupRequests;
import de.lokaltreu.server.platform.tenants.CurrentTenant;
import de.lokaltreu.server.schema.tables.records.MembershipsRecord;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Which tenants an account belongs to. */
public final class Memberships {

    private Memberships() {}

    /** In the order of joining. */
    public static List<MembershipsRecord> of(UnitOfWork work, UUID accountId) {
        return work.sql()
                .selectFrom(MEMBERSHIPS)
                .where(MEMBERSHIPS.ACCOUNT_ID.eq(accountId))
                .orderBy(MEMBERSHIPS.JOINED_AT, MEMBERSHIPS.TENANT_ID)
                .fetch();
    }

    /** What happens to an account is logged in each of its tenants. */
    public static void auditInEach(UnitOfWork work, UUID accountId, AuditAction action, String result) {
        List<MembershipsRecord> memberships = of(work, accountId);
        for (MembershipsRecord membership : memberships) {
            work.enter(membership.getTenantId());
            work.audit(action, accountId).setResult(result);
        }
        if (memberships.isEmpty()) {
            // No entry is written, but a new password or an erasure must be backed up all the same.
            BackupRequests.onAudit(work, action);
        }
    }

    public static void inEachOwned(UnitOfWork work, UUID accountId, Runnable step) {
        for (MembershipsRecord membership : of(work, accountId)) {
            if (membership.getRole() == Role.OWNER) {
                work.enter(membership.getTenantId());
                step.run();
            }
        }
    }

    public static void alertInOwned(UnitOfWork work, UUID accountId, AlertKind kind, @Nullable String subject) {
        inEachOwned(work, accountId, () -> Alerts.raise(work, kind, subject));
    }

    public static Account describe(RequestContext request) {
        UnitOfWork work = request.work();
        UUID accountId = work.actorId();
        List<Account.Membership> tenants = new ArrayList<>();
        for (MembershipsRecord membership : of(work, accountId)) {
            work.enter(membership.getTenantId());
            if (work.presence() != Presence.ARRIVING) {
                tenants.add(new Account.Membership(
                        work.tenantId(),
                        work.tenant().getName(),
                        membership.getRole(),
                        CurrentTenant.describe(work).areas()));
            }
        }
        return new Account(
                accountId,
                work.sql().fetchSingle(ACCOUNTS, ACCOUNTS.ID.eq(accountId)).getEmail(),
                tenants);
    }
}
