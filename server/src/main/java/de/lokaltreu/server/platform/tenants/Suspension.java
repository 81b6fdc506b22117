package de.lokaltreu.server.platform.tenants;

import static de.lokaltreu.server.schema.Tables.TENANTS;

import de.lokaltreu.api.audit.AuditAction;
import de.lokaltreu.api.wire.ErrorCode;
import de.lokaltreu.server.platform.live.Signal;
import de.lokaltreu.server.platform.live.Topic;
import de.lokaltreu.server.platform.work.Work;

/** The operator closes a tenant to all its callers, and opens it again. Nothing is deleted. */
public final class Suspension {
    private Suspension() {}

    public static void begin(Work work) {
        if (work.sql()
                        .update(TENANTS)
                        .set(TENANTS.SUSPENDED_AT, work.now())
                        .where(TENANTS.SUSPENDED_AT.isNull())
                        .execute()
                > 0) {
            work.audit(AuditAction.TENANT_SUSPENDED, work.tenantId());
            work.signal(new Signal.Dismiss(Topic.everyoneOf(work.tenantId()), ErrorCode.TENANT_SUSPENDED));
        }
    }

    public static void end(Work work) {
        if (work.sql()
                        .update(TENANTS)
                        .setNull(TENANTS.SUSPENDED_AT)
                        .where(TENANTS.SUSPENDED_AT.isNotNull(), TENANTS.ERASED_AT.isNull())
                        .execute()
                > 0) {
            work.audit(AuditAction.TENANT_RESUMED, work.tenantId());
        }
    }
}
