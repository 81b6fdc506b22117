package de.lokaltreu.server.platform.tenants;

import static de.lokaltreu.server.schema.Tables.ACCOUNTS;
import static de.lokaltreu.server.schema.Tables.MEMBERSHIPS;
import static de.lokaltreu.server.schema.Tables.TENANTS;

import de.lokaltreu.api.accounts.Role;
import de.lokaltreu.api.audit.AuditAction;
import de.lokaltreu.api.audit.CoreAuditAction;
import de.lokaltreu.api.live.CoreLiveEvent;
import de.lokaltreu.api.tenants.AreaName;
import de.lokaltreu.api.tenants.Look;
import de.lokaltreu.api.tenants.Tenant;
import de.lokaltreu.api.tenants.TenantChange;
import de.lokaltreu.api.tenants.TenantRoutes;
import de.lokaltreu.api.wire.CoreError;
import de.lokaltreu.server.kernel.errors.Refusal;
import de.lokaltreu.server.kernel.live.Topic;
import de.lokaltreu.server.kernel.routing.RequiredArea;
import de.lokaltreu.server.kernel.transactions.AuditDetails;
import de.lokaltreu.server.kernel.transactions.Presence;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import de.lokaltreu.server.schema.tables.records.TenantsRecord;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Reads and changes the tenant that is in scope. */
public final class CurrentTenant {

    private CurrentTenant() {}

    public static Tenant describe(UnitOfWork work) {
        TenantsRecord tenant = work.tenant();
        String logoUrl = tenant.getLogoVersion() == null
                ? null
                : TenantRoutes.LOGO.pathFor(tenant.getId()) + "?v=" + tenant.getLogoVersion();

        return new Tenant(
                tenant.getId(), tenant.getName(), tenant.getAccentColor(), logoUrl, tenant.getTimeZone(), areas(work));
    }

    /** Those that are switched on. */
    public static List<AreaName> areas(UnitOfWork work) {
        return Arrays.stream(work.tenant().getAreas()).map(AreaName::new).toList();
    }

    public static Look look(UnitOfWork work) {
        return describe(work).look();
    }

    /** Empty for a tenant that has been erased. */
    public static Optional<String> ownersEmail(UnitOfWork work) {
        return work.sql()
                .select(ACCOUNTS.EMAIL)
                .from(ACCOUNTS)
                .join(MEMBERSHIPS)
                .on(MEMBERSHIPS.ACCOUNT_ID.eq(ACCOUNTS.ID))
                .where(MEMBERSHIPS.TENANT_ID.eq(work.tenantId()), MEMBERSHIPS.ROLE.eq(Role.OWNER))
                .fetchOptional(ACCOUNTS.EMAIL);
    }

    public static boolean hasArea(UnitOfWork work, AreaName area) {
        return areas(work).contains(area);
    }

    public static boolean isOpenFor(UnitOfWork work, AreaName area) {
        return work.presence() == Presence.HERE && work.tenant().getSuspendedAt() == null && hasArea(work, area);
    }

    public static boolean hasMembers(UnitOfWork work) {
        return areas(work).stream().anyMatch(AreaName::hasMembers);
    }

    public static void requireOpen(UnitOfWork work, RequiredArea area) {
        TenantLocation.requireHere(work);
        requireNotSuspended(work);
        if (!area.isMetBy(areas(work))) {
            throw Refusal.of(CoreError.AREA_NOT_ENABLED);
        }
    }

    public static void requireNotSuspended(UnitOfWork work) {
        if (work.tenant().getSuspendedAt() != null) {
            throw Refusal.of(CoreError.TENANT_SUSPENDED);
        }
    }

    public static Tenant change(UnitOfWork work, TenantChange change) {
        var changed = new TenantsRecord();
        if (change.name() != null) {
            changed.setName(change.name().strip());
        }
        if (change.accentColor() != null) {
            changed.setAccentColor(change.accentColor().toLowerCase(Locale.ROOT));
        }
        if (change.timeZone() != null) {
            if (!ZoneId.getAvailableZoneIds().contains(change.timeZone())) {
                throw Refusal.invalid("timeZone", "must be a zone such as Europe/Berlin");
            }
            changed.setTimeZone(change.timeZone());
        }
        return changed.changed() ? store(work, changed) : describe(work);
    }

    /** Writes the fields that are set in {@code changed}. */
    static Tenant store(UnitOfWork work, TenantsRecord changed) {
        return store(work, changed, CoreAuditAction.TENANT_CHANGED);
    }

    public static Tenant store(UnitOfWork work, TenantsRecord changed, AuditAction action) {
        TenantsRecord before = work.tenant().copy();
        work.tenant()
                .from(work.sql()
                        .update(TENANTS)
                        .set(changed)
                        .where(TENANTS.ID.eq(work.tenantId()))
                        .returning()
                        .fetchSingle());
        new AuditDetails()
                .changedWithoutValues("name", before.getName(), work.tenant().getName())
                .changedWithoutValues(
                        "logo", before.getLogoVersion(), work.tenant().getLogoVersion())
                .changed("accentColor", before.getAccentColor(), work.tenant().getAccentColor())
                .changed("timeZone", before.getTimeZone(), work.tenant().getTimeZone())
                .addTo(work.audit(action, work.tenantId()));
        work.afterCommit().announce(Topic.everyoneOf(work.tenantId()), CoreLiveEvent.TENANT_CHANGED, null);
        return describe(work);
    }
}
